import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/support/browser';

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'tests', testMatch: '*.spec.ts', fullyParallel: true },
    { name: 'bench', testMatch: 'page.bench.ts' },
    { name: 'screenshots', testMatch: 'screenshots.ts' },
  ],
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    launchOptions: findBrowser(),
    // Filling the offline cache for every test would be slow.
    serviceWorkers: 'block',
  },
});
