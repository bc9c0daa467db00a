import type { ReactNode } from 'react';
import { create } from 'zustand';

export const useQuestion = create<{ dialog: ReactNode }>(() => ({ dialog: null }));

/** Shows a dialog and resolves to its answer. */
export function ask<Answer>(dialog: (answer: (value: Answer) => void) => ReactNode): Promise<Answer> {
  return new Promise((resolve) => {
    const answer = (value: Answer) => {
      useQuestion.setState({ dialog: null });
      resolve(value);
    };
    useQuestion.setState({ dialog: dialog(answer) });
  });
}
