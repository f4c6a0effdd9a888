import { create } from 'zustand';
import { storedText, storeText } from '../shared/browser/stored';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'fsm-workbench/theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  const chosen = storedText(STORAGE_KEY);
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return prefersDark.matches ? 'dark' : 'light';
}

export const useTheme = create<Theme>(() => 'light');

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function chooseTheme(theme: Theme): void {
  apply(theme);
  storeText(STORAGE_KEY, theme);
}

apply(preferredTheme());
prefersDark.addEventListener('change', () => apply(preferredTheme()));
