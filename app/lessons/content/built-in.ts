import type { Lesson } from '../../../src/formats/lesson.ts';
import type { View } from '../../../src/formats/view.ts';

export type BuiltInLesson = Lesson & { readonly about: string };

/** Keeps the backslashes of formulas. */
export const tex = String.raw;

export const viewsOf =
  (workspace: string, usual: View['settings'] = {}) =>
  (step?: number, settings: View['settings'] = {}): View => ({ workspace, step, settings: { ...usual, ...settings } });
