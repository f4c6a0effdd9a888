import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { thirdPartyNotices } from './.ci/notices.js';
import { CONTENT_SECURITY_POLICY } from './src/cli/security-policy.ts';

/** The builds that run in Node, by `--mode`. Without a mode, the site is built. */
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

/** Only in the built page, since the development server needs inline scripts. */
const securityPolicy = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
    ),
};

const notices = thirdPartyNotices();

const site = {
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react(), offline, securityPolicy, notices.writer],
  worker: { format: 'es', plugins: () => [notices.collector] },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 3500 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, maxWorkers: '100%', isolate: false },
};

const forNode = (mode) => ({
  logLevel: 'warn',
  publicDir: false,
  plugins: [notices.writer],
  // Bundled whole, so that the command needs no package at run time.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: { ssr: true, outDir: `dist/${mode}`, rolldownOptions: { input: nodeEntries[mode] } },
});

/** One module without Node's own, so that it serves bundlers too. */
const library = {
  logLevel: 'warn',
  publicDir: false,
  plugins: [notices.writer],
  build: {
    outDir: 'dist/library',
    minify: false,
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
  },
};

export default defineConfig(({ mode }) =>
  mode in nodeEntries ? forNode(mode) : mode === 'library' ? library : site,
);
