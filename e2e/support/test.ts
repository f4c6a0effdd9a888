import { test as base, expect } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { Workbench } from './workbench';

const SUB_PATH = '/some/course/';

export const test = base.extend({
  /** The built site, served from a sub-path as a static host might. */
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads this parameter's pattern.
    async ({}, provide) => {
      const files = sirv('dist/app');
      const server = createServer((request, response) => {
        if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
        request.url = request.url.slice(SUB_PATH.length - 1);
        return files(request, response);
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      await provide(`http://127.0.0.1:${server.address().port}${SUB_PATH}`);
      server.close();
    },
    { scope: 'worker' },
  ],

  /** The app on its first visit. Any uncaught error fails the test. */
  app: async ({ page, site }, provide) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    await page.goto(site);
    await provide(new Workbench(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
