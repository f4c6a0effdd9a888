import { expect, test } from './support/test';

const PARTIAL = [
  'Closed -- open / ok -> Open',
  'Open -- read / data -> Open',
  'Open -- lock / ok -> Locked',
  'Locked -- read / denied -> Locked',
  'Locked -- open / ok -> Open',
].join('\n');
const UNHARMONISED = [
  'Idle -- dial / ring -> Ringing',
  'Idle -- dial / busy -> Idle',
  'Ringing -- dial / ring -> Ringing',
  'Ringing -- drop / bye -> Idle',
].join('\n');
const HIDDEN_CHOICE = [
  'A -- go / ok -> B',
  'A -- go / ok -> C',
  'B -- go / left -> A',
  'C -- go / right -> A',
].join('\n');

const pick = (page, name, label) => page.getByRole('combobox', { name }).selectOption({ label });
const verdict = (page) => page.locator('.verdict');

async function openPrinter(app) {
  await app.choose('Examples', /Busy printer/);
  await expect(app.method).toContainText('Auto (SC)');
}

async function expectVerdicts(page, app) {
  await app.button('See the proof').click();
  await expect(verdict(page)).toContainText('✓ Complete');
  await app.tab('Run').click();
  await app.button('Run the tests').click();
  await expect(verdict(page)).toContainText('failed');
  await pick(page, 'Implementation', 'Faults that I plant');
  await app.button('Run the tests').click();
  await expect(verdict(page)).toContainText(/All \d+ tests passed/);
}

test('a partial machine goes from opening to a verdict', async ({ page, app }) => {
  await app.open('file.txt', PARTIAL);
  await expect(app.method).toContainText('Auto (Partial)');
  await page.getByRole('spinbutton', { name: 'Most states' }).fill('1');
  await expect(page.getByText('No implementation with at most 1 state can conform')).toBeVisible();
  await app.button('Allow 2 states').click();
  await expect(page.locator('.banner.good')).toContainText('at most 2 states');
  await page.getByRole('spinbutton', { name: 'Most states' }).fill('3');
  await expect(page.locator('.banner.good')).toContainText('at most 3 states');
  await expectVerdicts(page, app);

  await app.tab('Analyse').click();
  await app.tab('Pairs').click();
  await page.getByRole('button', { name: /^Closed and Locked/ }).click();
  await expect(page.locator('.pairs .banner')).toContainText('Locked covers Closed');
});

test('a nondeterministic machine goes from opening to a verdict', async ({ page, app }) => {
  await openPrinter(app);
  await app.button('Start').click();
  await pick(page, 'Jump to a phase', '5. Grow the branches');
  await expect(app.narration).toContainText('From Idle');
  await app.tab('Other stages').click();
  await expect(page.getByRole('row', { name: /d-distinguishable/ })).toContainText('unproven');
  await expectVerdicts(page, app);
  await expect(verdict(page)).toContainText('is a reduction of the machine');
});

test('Check draws a faulty machine, and scores the mutants of the submachines', async ({
  page,
  app,
}) => {
  await openPrinter(app);
  await app.tab('Check').click();
  await page.getByLabel('New test').fill('print print status');
  await app.button('Add').click();
  await expect(verdict(page)).toContainText('it is no reduction');
  await app.button('Add this test').click();
  await expect(app.totals).toContainText('2 tests');
  await app.tab('Mutants').click();
  await app.button('Open survivor 1').click();
  await expect(page.getByText('The shortest test that shows it')).toBeVisible();
});

test('a machine that is not harmonised is refused, and reaches a verdict once completed', async ({
  page,
  app,
}) => {
  await app.open('phone.txt', UNHARMONISED);
  await expect(page.locator('.banner.warning')).toContainText(
    'dial can lead to Ringing or to Idle, and only Ringing has a transition on drop',
  );
  await app.button('Complete with loops').click();
  await expectVerdicts(page, app);
});

test('a hidden choice is shown, and made observable', async ({ page, app }) => {
  await app.open('hidden.txt', HIDDEN_CHOICE);
  await app.button('Make observable…').click();
  await app.button('Next').click();
  await expect(app.narration).toContainText('From A, go/ok leads to B or C. That set is new');
  await pick(page, 'Show', 'Kinds of choice');
  await app.expectLabels('edge.indistinguishable', ['◆go/ok', '◆go/ok']);
  await pick(page, 'Show', 'Make observable');
  await expect(page.locator('.subsets')).toBeVisible();
  await app.button('Make observable').click();
  await app.expectLabels('node.state', ['A', 'B+C']);
  await app.button('Undo').click();
  await app.expectLabels('node.state', ['A', 'B', 'C']);
});

test('an adaptive test is kept, classified and run again', async ({ page, app }) => {
  await openPrinter(app);
  await app.tab('Run').click();
  await pick(page, 'Implementation', 'A script');
  await pick(page, 'Suite', 'Adaptive cover');
  await app.button('Run the tests').click();
  await expect(verdict(page)).toContainText('That does not prove conformance');
  await app.expectLabels('edge.faded', ['print / queued']);

  await pick(page, 'Suite', 'Adaptive counting');
  await app.button('Run the tests').click();
  await expect(verdict(page)).toContainText('Conforms');
  await app.button('Keep as a test').click();
  await pick(page, 'Suite', 'Adaptive test');
  await app.button('Run the tests').click();
  await expect(verdict(page)).toContainText('No run of the stored test ended in a fail');
  await app.button('Classify it').click();
  await expect(verdict(page)).toContainText(/Adaptive\..*Sound\..*Not complete\./);
});

test('a person is led through a checking sequence without a reset', async ({ page, app }) => {
  await app.tab('Run').click();
  await pick(page, 'Implementation', 'Me, at a device');
  await pick(page, 'Suite', 'Adaptive checking sequence');
  await app.button('Run the tests').click();
  await expect(page.locator('.instruction')).toHaveText('Now apply push. What does it answer?');
  await app.button('free').click();
  await expect(page.getByRole('row', { name: /answered/ })).toContainText('free');
  await app.button('free').click();
  await expect(verdict(page)).toContainText('In Locked the machine allows only locked');
});

test('a fault in one of two alternatives is located', async ({ page, app }) => {
  await openPrinter(app);
  await app.tab('Diagnose').click();
  await pick(page, 'Implementation', 'Faults that I plant');
  await page
    .getByRole('combobox', { name: 'State', exact: true })
    .selectOption({ label: 'Printing' });
  await pick(page, 'Input', 'print / queued');
  await pick(page, 'Target in the copy', 'Idle');
  await pick(page, 'Strategy', 'Nondeterministic');
  await app.button('Find the fault').click();
  await expect(verdict(page)).toContainText(
    'the transition of Printing with queued to Queued goes to Idle instead of Queued',
  );
});
