import { readFileSync } from 'node:fs';
import { TURNSTILE_EDGES, transferProtocol } from './support/models';
import { expect, test } from './support/test';

const sample = (name) => readFileSync(`src/testing/fixtures/inputs/${name}`);

test('an import reports what it converted', async ({ app, page }) => {
  await app.open('remainder.jff', sample('jflap-moore-remainder.jff'));
  await app.expectLabels('node.state', ['r0', 'r1', 'r2']);
  await expect(page.getByText('Moore machine was read as a Mealy machine')).toBeVisible();
});

test('the user settles an ambiguous file', async ({ app, page }) => {
  await app.open('table.csv', 'State,x,y\n0,0/1,1/0\n1,1/1,0/1\n');
  await expect(page.getByText('How should table.csv be read?')).toBeVisible();
  await expect(app.documents).toHaveText('Turnstile');
  await page.locator('.notices button').first().click();
  await expect(app.documents).toHaveText('table');
});

test('an exported machine opens again, and a format says what it cannot hold', async ({
  app,
  page,
}) => {
  await app.open('gate.mmd', await app.download('Export', 'Machine as Mermaid'));
  await expect(app.documents).toHaveText('gate');
  await app.expectEdges(TURNSTILE_EDGES);
  await app.download('Export', 'Machine as KISS2');
  await expect(page.locator('.notices')).toContainText('coin');
});

test('the graph and the tree are exported as pictures', async ({ app, page }) => {
  await app.tab('Table').click();
  const svg = await app.download('Export', 'Graph as SVG');
  expect(svg).toContain('push / free');
  expect(await app.download('Export tree', 'Tree as TikZ')).toContain('\\begin{tikzpicture}');

  const download = page.waitForEvent('download');
  await app.choose('Export', 'Graph as PNG');
  const png = readFileSync(await (await download).path());
  expect(png.readUInt32BE(16)).toBeGreaterThan(2.9 * Number(/width="([\d.]+)"/.exec(svg)[1]));

  await app.extraStates.fill('9');
  await expect(page.locator('.banner.good')).toContainText('at most 11 states');
  await app.choose('Export tree', 'Tree as SVG');
  await expect(page.getByRole('alert')).toContainText('too large to print');
});

test('a machine too large to draw is browsed by search and neighbourhood', async ({
  app,
  page,
}) => {
  await app.open('long.dot', transferProtocol(400));
  await expect(page.getByText('Too large to draw whole')).toBeVisible();
  await page.getByLabel('Find a state').fill('got200');
  await app.clickOn('got201');
  await app.expectLabels('node.state', ['closed', 'got200', 'got201', 'got202']);
});
