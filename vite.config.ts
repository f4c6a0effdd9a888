import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

/** The builds that run in Node, by `--mode`. Any other mode builds the site. */
const nodeEntries = {
  cli: ['src/cli/main.ts'],
  bench: [
    'src/bench/main.ts',
    'src/bench/corpus.ts',
    'src/bench/measure-one.ts',
    'src/bench/reading.ts',
    'src/bench/check.ts',
    'src/bench/diagnose.ts',
  ],
};

/** A new version waits until no tab uses the old one, whose files therefore stay to the end. */
const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'FSM Workbench',
    short_name: 'FSM Workbench',
    theme_color: '#4338ca',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,wasm,ttf,woff2,txt}'],
    // Monaco is the largest file.
    maximumFileSizeToCacheInBytes: 6_000_000,
    clientsClaim: true,
    ignoreURLParametersMatching: [/./],
    // Other pages of the same site are not ours to answer.
    navigateFallback: null,
  },
});

const site = {
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react(), offline],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 3500 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, maxWorkers: '100%' },
};

const forNode = (mode) => ({
  logLevel: 'warn',
  publicDir: false,
  // Bundled whole, so that the command needs no package at run time.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: { ssr: true, outDir: `dist/${mode}`, rolldownOptions: { input: nodeEntries[mode] } },
});

export default defineConfig(({ mode }) => (mode in nodeEntries ? forNode(mode) : site));
