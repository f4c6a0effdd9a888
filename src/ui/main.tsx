import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './shared/styles/index.css';
import { App } from './shell/App';
import { keepOffline } from './shell/offline';
import { startVisit } from './shell/start';

// A canvas does not repaint when a font arrives, so the fonts come first.
const fonts = ['1em "Inter Variable"', '1em "JetBrains Mono Variable"'];
await Promise.allSettled([startVisit(), ...fonts.map((font) => document.fonts.load(font))]);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

keepOffline();
