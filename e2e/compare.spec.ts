import { readFileSync } from 'node:fs';
import { transferProtocol } from './support/models';
import { expect, test } from './support/test';

const banner = (page) => page.locator('.work-head .banner');
const lengthIn = async (totals) =>
  (await totals.locator('strong').allTextContents()).reduce(
    (sum, text) => sum + Number(text.replaceAll(',', '')),
    0,
  );

test('makes a suite shorter, steps through the search, and proves it again', async ({
  app,
  page,
}) => {
  await app.choose('Examples', /^Coffee machine/);
  await expect(banner(page)).toContainText('at most 4 states');
  const before = await lengthIn(app.totals);
  await app.button('Make it shorter').click();
  await expect(banner(page)).toContainText(/not the shortest possible.*None can be below \d+/);
  expect(await lengthIn(app.totals)).toBeLessThan(before);
  await app.button('Start').click();
  await expect(app.narration).toContainText('we are free to search');
  await page
    .getByRole('combobox', { name: 'Jump to a phase' })
    .selectOption({ label: '4. Proof: conclusion' });
  await app.button('Back').click();
  await expect(app.narration).toContainText('poses as');
  await app.button('See the proof').click();
  await expect(page.locator('.verdict')).toContainText('✓ Complete');
});

test('stops a search, and keeps the best so far for the other tabs', async ({ app, page }) => {
  await app.load('transfer.dot', transferProtocol());
  await app.extraStates.fill('0');
  await app.method.selectOption('shortest');
  await page.getByRole('button', { name: /^More options/ }).click();
  await page.getByRole('spinbutton', { name: /^Effort/ }).fill('999');
  await page.keyboard.press('Escape');
  await expect(banner(page)).toContainText(/Length [\d,]+, down from/);
  await app.button('Stop').click();
  await expect(banner(page)).toContainText('until you stopped');
  const length = await lengthIn(app.totals);
  await app.button('See the proof').click();
  await expect(page.locator('.verdict')).toContainText('✓ Complete');
  expect(await lengthIn(app.totals)).toBe(length);
});

test('compares all methods, sorts them, and opens two trees', async ({ app, page }) => {
  await app.choose('Examples', /^Login session/);
  await app.tab('Compare').click();
  await expect(page.getByText('Tick two methods')).toBeVisible();
  const rows = page.getByRole('table', { name: 'Methods' }).locator('tbody tr');
  await expect(rows.filter({ hasText: 'Complete' }).first()).toContainText(/Shortest.*100%/);
  await expect(page.getByText(/^DD is complete only for/)).toBeVisible();
  await app.button('Method').click();
  await expect(rows.first()).toContainText('ADS');
  await page.getByRole('checkbox', { name: 'Show the tree of W', exact: true }).check();
  await page.getByRole('checkbox', { name: 'Show the tree of SPY', exact: true }).click();
  await expect(app.tree).toHaveCount(2);
});

test('repeats the SPY paper, can be cancelled, and saves an experiment of one’s own', async ({
  app,
  page,
}) => {
  await app.tab('Compare').click();
  await app.tab('On random machines').click();
  await app.button('Run it').click();
  await expect(page.locator('.banner')).toContainText(
    /up to 40% shorter.*SPY is up to \d+% shorter/,
  );
  await app.button('Cancel').click();

  await page.getByText('Sizes and methods').click();
  await page.getByRole('textbox', { name: 'States', exact: true }).fill('4, 8');
  await page.getByRole('textbox', { name: 'Extra states' }).fill('0');
  await page.getByRole('checkbox', { name: 'S', exact: true }).check();
  await app.button('Run it').click();
  await expect(page.getByText('60 of 60 trials')).toBeVisible();
  await app.button('Box plots').click();
  const saved = async (label) => {
    const download = page.waitForEvent('download');
    await app.button(label).click();
    return readFileSync(await (await download).path(), 'utf8');
  };
  expect((await saved('Save SVG')).match(/<rect/g)).toHaveLength(4);
  expect((await saved('Save CSV')).trim().split('\n')).toHaveLength(1 + 60 * 3);
});

test('a finding lines up with the claim above it, after a visit to Analyse too', async ({
  app,
  page,
}) => {
  await app.tab('Analyse').click();
  await expect(app.tab('Identify states')).toBeVisible();
  await app.tab('Compare').click();
  await app.tab('On random machines').click();
  await app.button('Run it').click();
  const leftOf = async (text) =>
    (await page.locator('.banner strong', { hasText: text }).boundingBox()).x;
  expect(await leftOf(/^Here/)).toBe(await leftOf('The paper.'));
});
