import { create } from 'zustand';
import { recall, remember } from './remembered.ts';

const system = matchMedia('(prefers-color-scheme: dark)');

export const useTheme = create(() => ({ dark: false }));

function apply(theme = recall('browser', 'theme') ?? (system.matches ? 'dark' : 'light')): void {
  document.documentElement.style.colorScheme = theme;
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ dark: theme === 'dark' });
}

export function toggleTheme(): void {
  const theme = useTheme.getState().dark ? 'light' : 'dark';
  remember('browser', 'theme', theme);
  apply(theme);
}

apply();
system.addEventListener('change', () => apply());
