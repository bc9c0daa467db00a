import { create } from 'zustand';
import { recall, remember } from '../ui/remembered.ts';

export const useWorkspace = create(() => ({ id: recall('tab', 'workspace') ?? 'decompose' }));

export function showWorkspace(id: string): void {
  remember('tab', 'workspace', id);
  useWorkspace.setState({ id });
}
