import { TURNSTILE_EDGES, transferProtocol } from './support/models';
import { expect, test } from './support/test';

async function typeAtEnd(app, text) {
  await app.tab('Text').click();
  await app.page.locator('.view-lines').click();
  await app.page.keyboard.press('ControlOrMeta+End');
  await app.page.keyboard.type(text);
}

test('a half-typed line and a comment outlive an edit in the graph', async ({ app, page }) => {
  await typeAtEnd(app, '# my note\nUnlocked -- kick');
  await expect(page.locator('.view-problem')).toContainText(
    'line 9, column 12: "->" and the next state are missing',
  );
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await expect(app.totals).toHaveText('5 tests 20 inputs');

  await app.tab('Graph').click();
  await app.rename('Locked', 'Shut');
  await typeAtEnd(app, ' / alarm -> Sh');
  await page.getByRole('option', { name: /^Shut/ }).click();
  await expect(page.locator('.view-lines')).toContainText('# my note');
  await app.tab('Graph').click();
  await app.expectLabels('node.state', ['Shut', 'Unlocked']);
  await expect(app.status).toContainText('3 inputs');
});

test('the table marks gaps and conflicts, and takes typing and a paste', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-write']);
  await app.tab('Table').click();
  await page.getByRole('gridcell', { name: 'Locked / free' }).click();
  await page.keyboard.press('Delete');
  await expect(page.getByRole('gridcell', { name: 'missing' })).toHaveCount(1);
  await page.keyboard.press('L');
  await app.enter('ocked / free; Unlocked / free');
  await expect(page.getByRole('gridcell', { name: /2 conflict/ })).toHaveCount(1);

  const paste = async (text) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.keyboard.press('ControlOrMeta+v');
  };
  await paste('oops');
  await expect(page.getByRole('alert')).toContainText('Unlocked on push: "oops" should be');
  await paste(
    '\tcoin\tpush\r\nUnlocked\tUnlocked / none\tJammed / free\r\nJammed\tJammed / x\tLocked / y\r\n',
  );
  await expect(app.status).toHaveText(/Deterministic.*Complete.*3 states/);
  for (let entry = 0; entry < 3; entry++) await page.keyboard.press('ControlOrMeta+z');
  await app.tab('Graph').click();
  await app.expectEdges(TURNSTILE_EDGES);
});

test('a large table has only the rows in view', async ({ app, page }) => {
  await app.open('long.dot', transferProtocol(400));
  await expect(app.status).toContainText('402 states');
  await app.tab('Table').click();
  await expect(page.getByRole('rowheader', { name: 'got3', exact: true })).toBeVisible();
  expect(await page.getByRole('rowheader').count()).toBeLessThan(40);
});

test('the selection is the same in all three views', async ({ app, page }) => {
  await app.clickOn('push / free');
  await app.tab('Table').click();
  await expect(page.getByRole('gridcell', { selected: true })).toHaveText('Locked / free');
  await app.tab('Text').click();
  await expect(page.locator('.lit-line')).toHaveCount(1);
  await page
    .locator('.view-line', { hasText: 'locked ->' })
    .filter({ hasText: /^Locked.--.push/ })
    .click();
  await app.tab('Graph').click();
  await app.expectLabels('edge.selected', ['push / locked']);
});

test.describe('Analyse', () => {
  test('a missing transition is lit, completed, and the completion undone', async ({
    app,
    page,
  }) => {
    await app.open('partial.txt', 'a -- x / 0 -> b\n');
    await expect(app.status).toContainText('Partial');
    await app.tab('Analyse').click();
    await expect(page.getByRole('listitem', { name: 'Complete' })).toContainText(
      'b has no transition on x',
    );
    await app.expectLabels('node.lit', ['b']);
    await app.tab('Minimise').click();
    await expect(page.getByText('Minimising needs')).toBeVisible();
    await app.button('Complete with a sink').click();
    await app.expectLabels('node.state', ['a', 'b', 'sink']);
    await app.button('Undo').click();
    await app.expectLabels('node.state', ['a', 'b']);
  });

  test('minimisation is stepped through, applied, and compared with the original', async ({
    app,
    page,
  }) => {
    const twins = 'a -- x / 1 -> b\nb -- x / 0 -> c\nc -- x / 0 -> b\n';
    await app.open('twins.txt', twins);
    await expect(app.status).toContainText('Not minimal');
    await app.tab('Analyse').click();
    await app.tab('Minimise').click();
    await app.button('Next').click();
    await expect(app.narration).toContainText('On x, a answers 1 but b answers 0');
    await app.button('Minimise').click();
    await app.expectLabels('node.state', ['a', 'b']);

    await app.tab('Compare machines').click();
    const compareWith = (text) =>
      page
        .locator('.analysis input[type=file]')
        .setInputFiles({ name: 'other.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
    await compareWith(twins);
    await expect(page.getByText('The machines are')).toContainText('equivalent');
    await compareWith(twins.replace('c -- x / 0', 'c -- x / 1'));
    await expect(page.getByText('A shortest test')).toContainText('3 inputs');
  });

  test('two states are separated, and a run is kept as a test', async ({ app, page }) => {
    await app.tab('Analyse').click();
    await app.tab('Separate states').click();
    await expect(page.getByText('answer differently')).toContainText('to push');
    await app.tab('Simulate').click();
    await app.button('coin').click();
    await page.getByLabel('Inputs to apply').fill('push jump');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('“jump” is not an input');
    await page.getByLabel('Inputs to apply').fill('push push');
    await page.keyboard.press('Enter');
    await app.button('Back').click();
    await app.expectLabels('edge.stressed', ['push / free']);
    await app.button('Keep as a test').click();
    const { document } = JSON.parse(await app.download('Export', /^Document/));
    expect(document.suites).toEqual([{ name: 'My tests', text: 'coin push\n' }]);
  });

  test('a random machine is made by size and seed', async ({ app, page }) => {
    await app.button('New').click();
    await page.getByRole('spinbutton', { name: 'States', exact: true }).fill('7');
    await app.button('Make a random machine').click();
    await expect(app.status).toHaveText(/Minimal.*7 states · 2 inputs/);
  });
});
