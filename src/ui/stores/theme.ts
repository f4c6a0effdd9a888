import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'fsm-workbench/theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  try {
    const chosen = localStorage.getItem(STORAGE_KEY);
    if (chosen === 'light' || chosen === 'dark') return chosen;
  } catch {
    // Without storage, the system's preference decides.
  }
  return prefersDark.matches ? 'dark' : 'light';
}

export const useTheme = create<Theme>(() => 'light');

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function chooseTheme(theme: Theme): void {
  apply(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // The choice then lasts for this visit only.
  }
}

apply(preferredTheme());
prefersDark.addEventListener('change', () => apply(preferredTheme()));
