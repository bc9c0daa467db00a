import { create } from 'zustand';

const STORAGE_KEY = 'solidscope.theme';
const system = matchMedia('(prefers-color-scheme: dark)');

function prefersDark(): boolean {
  try {
    return (localStorage.getItem(STORAGE_KEY) ?? (system.matches ? 'dark' : 'light')) === 'dark';
  } catch {
    return system.matches;
  }
}

export const useTheme = create(() => ({ dark: false }));

function apply(dark: boolean): void {
  document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  useTheme.setState({ dark });
}

export function toggleTheme(): void {
  apply(!useTheme.getState().dark);
  try {
    localStorage.setItem(STORAGE_KEY, useTheme.getState().dark ? 'dark' : 'light');
  } catch {
    // With storage blocked, the choice lasts for this visit.
  }
}

apply(prefersDark());
system.addEventListener('change', () => apply(prefersDark()));
