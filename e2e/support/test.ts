import { test as base, expect } from '@playwright/test';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from '../../src/cli/security-policy';
import { Workbench } from './workbench';

const SUB_PATH = '/some/course/';

export const test = base.extend({
  /** Serves the built site from a sub-path, as a static host might. A test can take it down or update it. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads this parameter's pattern.
  server: async ({}, provide) => {
    const files = sirv('dist/app');
    const server = createServer((request, response) => {
      // As `serve` does, so that the workers are held to it too.
      response.setHeader('content-security-policy', CONTENT_SECURITY_POLICY);
      if (server.isDown) return response.destroy();
      if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
      request.url = request.url.slice(SUB_PATH.length - 1);
      if (!server.isUpdated || request.url !== '/sw.js') return files(request, response);
      response.setHeader('content-type', 'text/javascript');
      return response.end(`${readFileSync('dist/app/sw.js', 'utf8')}\n// A newer version`);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await provide(server);
    server.close();
  },

  site: ({ server }, provide) => provide(`http://127.0.0.1:${server.address().port}${SUB_PATH}`),

  /** The app on its first visit. An uncaught error, a breach of the policy or a request elsewhere fails the test. */
  app: async ({ page, site }, provide) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) errors.push(message.text());
    });
    page.context().on('request', (request) => {
      const { protocol, origin } = new URL(request.url());
      if (protocol !== 'data:' && origin !== new URL(site).origin) errors.push(request.url());
    });
    await page.goto(site);
    await provide(new Workbench(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
