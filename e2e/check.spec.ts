import { longTest, ringMachine, transferProtocol } from './support/models';
import { expect, test } from './support/test';

const verdict = (page) => page.locator('.verdict h2');

async function typeTests(app, tests) {
  await app.tab('Check').click();
  for (const line of tests) {
    await app.page.getByLabel('New test').pressSequentially(line);
    await app.page.keyboard.press('Enter');
  }
}

const FOUR_TESTS = [
  'coin coin coin push',
  'coin coin push push',
  'push coin push coin push',
  'push push push',
];

test('an incomplete suite is typed, completed from its witnesses, and its proof stepped', async ({
  app,
  page,
}) => {
  await typeTests(app, ['coin push', 'push coin']);
  await expect(app.totals).toHaveText('2 tests 4 inputs');
  await expect(verdict(page)).toHaveText('✗ Incomplete');
  const marked = ({ _cyreg }) => _cyreg.cy.$('edge.faulty').length;
  await expect
    .poll(() => page.locator('.witness-graph .graph-canvas').evaluate(marked))
    .toBeGreaterThan(0);

  while ((await verdict(page).innerText()).includes('Incomplete')) {
    const before = await app.totals.innerText();
    await app.button('Add this test').click();
    await expect(app.totals).not.toHaveText(before);
  }
  await expect(verdict(page)).toHaveText('✓ Complete');
  await app.button('See the proof').click();
  await expect(page.getByText('Step 1 of')).toBeVisible();
  while (await app.button('Next').isEnabled()) await app.button('Next').click();
  await expect(page.locator('.step-heading')).toContainText('Conclusion');
});

test('the verdict follows a test that is switched off, and an error names its line', async ({
  app,
  page,
}) => {
  await typeTests(app, [...FOUR_TESTS, 'coin push push push']);
  await expect(app.totals).toHaveText('5 tests 20 inputs');
  await expect(verdict(page)).toHaveText('✓ Complete');
  await page.getByLabel('Use test 5').uncheck();
  await expect(verdict(page)).toHaveText('✗ Incomplete');
  await expect(page.locator('.differences')).toContainText('extra');

  await page.getByLabel('Test 2', { exact: true }).fill('coin/none push/locked');
  await page.getByLabel('Test 3', { exact: true }).fill('kick');
  await expect(page.locator('.complaint')).toHaveText([
    /Line 2: push.*answered by free/,
    /Line 3: "kick" is not an input/,
  ]);
});

test('Generate links to the proof, in which transitions are ticked off', async ({ app, page }) => {
  await app.method.selectOption('w');
  await expect(app.totals).toHaveText('6 tests 22 inputs');
  await expect(page.getByText('proved to be this state')).toBeVisible();
  await app.button('See the proof').click();
  await expect(verdict(page)).toHaveText('✓ Complete');
  await app.expectLabels('edge.pending', ['coin / none', 'push / free', 'push / locked']);
  await page.getByLabel('Jump to a phase').selectOption({ label: '3. Conclusion' });
  await app.expectLabels('edge.pending', []);
});

test('a suite is completed, and then cut down to what its proof needs', async ({ app, page }) => {
  await app.open('transfer.dot', transferProtocol(4));
  await expect(app.status).toContainText('6 states');
  await typeTests(app, ['ABORT DATA DATA DATA DATA DATA DATA DATA DATA DATA DATA DATA']);
  await expect(app.totals).toContainText('1 test ');
  await app.button('Complete my suite').click();
  await expect(verdict(page)).toHaveText('✓ Complete');
  await expect(page.getByLabel('Test 1', { exact: true })).toHaveValue(/^ABORT DATA/);

  const inputs = async () =>
    Number(/([\d,]+) inputs/.exec(await app.totals.innerText())[1].replace(',', ''));
  const before = await inputs();
  await app.tab('Select').click();
  await app.button('Keep as a new suite').click();
  await expect.poll(inputs).toBeLessThan(before);
  await expect(verdict(page)).toHaveText('✓ Complete');
});

test('an imported suite has its passing machines listed and its survivors opened', async ({
  app,
  page,
}) => {
  await app.tab('Check').click();
  const tests = FOUR_TESTS.map((line) => ({ inputs: line.split(' ') }));
  const file = {
    name: 'printed.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify({ tests })),
  };
  await page.locator('.work-controls input[type=file]').setInputFiles(file);
  await expect(app.totals).toHaveText('4 tests 16 inputs');

  await app.tab('All machines that pass').click();
  await expect(page.getByRole('button', { name: /faulty/ }).first()).toBeVisible();
  await app.button('Step through the search').click();
  await app.button('Next').click();
  await expect(page.getByText('Step 2 of')).toBeVisible();

  await app.tab('Coverage and mutants').click();
  await expect(page.getByRole('row', { name: /^one output/ })).toContainText('100%');
  await expect(verdict(page)).toHaveText('✗ Incomplete');
  await app.button('Edit tests').click();
  for (const number of [1, 2]) await page.getByLabel(`Use test ${number}`).uncheck();
  await app.expectLabels('edge.pending', ['coin / none']);
  await app.button('Open survivor 1').click();
  await expect(page.getByText('The shortest test that exposes it')).toBeVisible();
});

test('pasted tests keep their rows, a removed one comes back, and the suite is exported', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-write']);
  await app.tab('Check').click();
  await page.getByLabel('New test').focus();
  await page.evaluate(() => navigator.clipboard.writeText('coin push\n#off push\nkick\ncoin'));
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByLabel('Use test 2')).not.toBeChecked();
  await expect(page.locator('.verdict')).toContainText(/Not counted: 1 test.*the first on line 3/);
  await app.button('Remove test 1').click();
  await page.locator('.notices').getByRole('button', { name: 'Undo' }).click();
  await expect(app.totals).toHaveText('1 test 2 inputs');
  expect(await app.download('Export suite', /^Text/)).toBe('coin push\n');
});

test('a check is cancelled, and one that runs out of time is unknown, with a way on', async ({
  app,
  page,
}) => {
  // One long test, with no reset to lean on, is the hardest kind to decide.
  await app.open('ring.txt', ringMachine(24));
  await expect(app.status).toContainText('24 states');
  await app.tab('Check').click();
  await page.getByLabel('New test').fill(longTest(6000));
  await page.keyboard.press('Enter');
  await page.locator('.verdict').getByRole('button', { name: 'Cancel' }).click();
  await app.button('Try again').click();
  await expect(verdict(page)).toHaveText('? Unknown');
  await expect(page.locator('.verdict')).toContainText('Still unproved');
  await expect(app.button('Search for 30 s')).toBeVisible();
});
