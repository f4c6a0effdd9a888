import react from '@vitejs/plugin-react';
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

const site = {
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react()],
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
