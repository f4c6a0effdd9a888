import { expect, test } from './support/test';

test.use({ serviceWorkers: 'allow' });

const isKeptOffline = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

test('after one visit all of it works offline', async ({ app, page, server }) => {
  await isKeptOffline(page);
  server.isDown = true;
  await page.reload();

  await app.choose('Examples', /^Login session/);
  await app.pointOf('Blocked');
  await expect(app.totals).toContainText('tests');
  await app.tab('Text').click();
  await expect(page.locator('.monaco-editor')).toContainText('Greeted');
  await app.choose('Learn', /^Exercises/);
  await expect(page.locator('.question')).toContainText('separating sequence');
});

test('an update waits, and the work goes on', async ({ app, page, server, site, context }) => {
  await isKeptOffline(page);
  await app.rename('Locked', 'Mine');
  await page.evaluate(() => (window.isSamePage = true));
  server.isUpdated = true;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.locator('.notices')).toContainText('A new version is ready');
  await app.tab('Table').click();
  await expect(page.getByRole('grid')).toContainText('Mine');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);

  await page.goto('about:blank');
  const isWaiting = (worker) =>
    worker.evaluate(() => self.registration.waiting !== null).catch(() => false);
  await expect.poll(() => isWaiting(context.serviceWorkers().at(-1))).toBe(false);
  await page.goto(site);
  await app.expectLabels('node[label="Mine"]', ['Mine']);
  await expect(page.locator('.notices')).toBeEmpty();
});
