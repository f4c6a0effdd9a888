// Makes the pictures of the manual: npm run screenshots
import { transferProtocol } from './support/models';
import { expect, test } from './support/test';

test.use({ viewport: { width: 1360, height: 860 }, reducedMotion: 'reduce' });

/** Canvases paint a little after the page is done. */
const SETTLE_MS = 800;

async function shoot(page, name) {
  await expect(page.locator('[aria-busy=true], progress, .stale')).toHaveCount(0);
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: `docs/pictures/${name}.png` });
}

test('the middle of SPYH', async ({ app, page }) => {
  await app.button('Start').click();
  while (!(await app.narration.innerText()).includes('is proved to end in the same state')) {
    await app.button('Next').click();
  }
  await shoot(page, 'generate');
});

test('a faulty machine that passes', async ({ app, page }) => {
  await app.tab('Tests').click();
  await app.button('Step through test 1').click();
  await app.button('What if I drop it?').click();
  await expect(page.locator('.verdict')).toContainText('Incomplete');
  await shoot(page, 'check');
});

test('a fault in a protocol', async ({ app, page }) => {
  await app.load('transfer.dot', transferProtocol());
  await app.tab('Diagnose').click();
  await app.button('Find the fault').click();
  await expect(page.locator('.verdict')).toContainText('Located');
  await shoot(page, 'diagnose');
});

test('W against SPY', async ({ app, page }) => {
  await app.tab('Compare').click();
  await expect(page.getByText('Tick two methods')).toBeVisible();
  for (const method of ['W', 'SPY'])
    await page.getByRole('checkbox', { name: `Show the tree of ${method}`, exact: true }).click();
  await shoot(page, 'compare');
});

test('a lesson', async ({ app, page, site }) => {
  await page.goto(`${site}#lesson=w`);
  await app.button('No').click();
  await app.tab('Building blocks').click();
  await app.button('Show me why').click();
  await shoot(page, 'lesson');
});
