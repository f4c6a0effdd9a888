/** The papers' capabilities that lie beyond the first screen of their gallery entries. */
import { fixtureText } from '../src/testing/fixtures';
import { expect, test } from './support/test';

const pick = (page, name, label) =>
  page.getByRole('combobox', { name, exact: true }).selectOption({ label });
const row = (page, name) => page.getByRole('row', { name });
const banner = (page) => page.locator('.work-head .banner').first();

async function openEntry(app, name) {
  await app.choose('Examples', /^Gallery/);
  await app.page.getByRole('dialog').getByText(name, { exact: true }).click();
  await expect(app.documents).toContainText(name);
}

async function pickMachine(app, file) {
  const chooser = app.page.waitForEvent('filechooser');
  await app.button('A file').click();
  const buffer = Buffer.from(fixtureText(file));
  await (await chooser).setFiles({ name: 'other.dot', mimeType: 'text/plain', buffer });
}

async function jumpTo(page, phase) {
  const phases = page.getByRole('combobox', { name: 'Jump to a phase' });
  const label = await phases.getByRole('option', { name: phase }).first().textContent();
  await phases.selectOption({ label });
}

test('SPYH: the four measures, and the experiment', async ({ app, page }) => {
  await openEntry(app, 'SPYH: the turnstile');
  await app.tab('Compare').click();
  await expect(row(page, /SPYH 5 20 25 5 80% \d+ Complete/)).toBeVisible();
  await app.tab('On random machines').click();
  await pick(page, 'Experiment', 'SPYH against the others');
  await app.button('Run it').click();
  await expect(page.locator('.our-finding')).toContainText(/the fewest tests in [1-9]/);
});

test('partial machines: weaker stages, own sequences and the distinguishing machine', async ({
  app,
  page,
}) => {
  await openEntry(app, 'Counting in a partial machine');
  await app.tab('Weaker stages').click();
  await expect(row(page, /\(the method\) 2 9 11 complete/)).toBeVisible();
  await expect(row(page, /weaker stage|baseline/)).toHaveCount(3);

  await app.load('gaps.txt', 'p a 0 q\np b 0 p\np c 0 p\nq a 1 p\nq b 0 q');
  await app.tab('Building blocks').click();
  await expect(row(page, /^p a$/)).toBeVisible();
  await page.getByRole('button', { name: /^More options/ }).click();
  await page.getByRole('textbox', { name: 'A sequence of your own' }).fill('b a');
  await app.button('Add').click();
  await page.keyboard.press('Escape');
  await expect(row(page, /^p b a$/)).toBeVisible();

  await app.load('cycle.dot', fixtureText('partial-counting/fig1-spec-n3.dot'));
  await app.tab('Analyse').click();
  await app.tab('Compare machines').click();
  await page.getByRole('combobox', { name: 'Relation' }).selectOption('quasi-equivalence');
  await pickMachine(app, 'partial-counting/fig1-impl-m3.dot');
  await expect(page.locator('.comparison .banner')).toContainText('does not hold');
  // The nine pairs that n·m allows, and Fail.
  await expect(page.locator('.knot')).toHaveCount(10);
  await expect(page.locator('.knot').last()).toContainText('Fail');
});

test('nondeterministic machines: reaching, pairs, submachines and the distinguishing test', async ({
  app,
  page,
}) => {
  await openEntry(app, 'State counting with choices');
  await app.tab('Analyse').click();
  await app.tab('Pairs').click();
  await page.getByRole('button', { name: /r-distinguishable, not separable/ }).click();
  await expect(page.getByRole('region', { name: 'A test that tells them apart' })).toBeVisible();
  await app.tab('Nondeterminism').click();
  await pick(page, 'Show', 'Reaching states');
  await expect(row(page, /^s?3 no /)).toBeVisible();

  await openEntry(app, 'Adaptive state counting');
  await app.tab('Analyse').click();
  await app.tab('Pairs').click();
  await page.getByRole('button', { name: 's1 and s2: only d-distinguishable' }).click();
  await expect(row(page, /^0 .*none in common/)).toBeVisible();
  await app.tab('Nondeterminism').click();
  await page.getByText('All 4 submachines').click();
  await app.button('Run tests on submachine 4').click();
  await app.button('Run the tests').click();
  await expect(page.locator('.verdict')).toContainText(/Conforms.*The preset suite has length/);

  await openEntry(app, 'An adaptive checking sequence');
  await app.tab('Analyse').click();
  await app.tab('Nondeterminism').click();
  await pick(page, 'Show', 'Distinguishing test');
  await expect(page.locator('.analysis .banner')).toContainText('at most 3 inputs');
  // As in Figure 2, where two branches identify s1.
  await expect(page.locator('.knot', { hasText: 'identified' })).toHaveCount(5);
  await pick(page, 'Show', 'Reaching states');
  await pick(page, 'From', 's1');
  await pick(page, 'To', 's2');
  await expect(page.getByRole('region', { name: 'Adaptive transfer' })).toContainText('✓ there');
});

test('the adaptive cover of a deterministic machine takes each transition', async ({
  app,
  page,
}) => {
  await app.tab('Run').click();
  await pick(page, 'Implementation', 'Faults that I plant');
  await pick(page, 'Suite', 'Adaptive cover');
  await app.button('Run the tests').click();
  await expect(page.locator('.verdict')).toContainText(/Each of the 4 transitions.*preset cover/);
});

test('re-testing: the states that keep their identity, and the test that the paper omits', async ({
  app,
  page,
}) => {
  await openEntry(app, 'A gap in Theorem 4');
  await app.button('Test only what changed').click();
  await expect(banner(page)).toContainText('Case 3');
  await app.button('Start').click();
  await jumpTo(page, 'States that keep their identity');
  await expect(app.narration).toContainText('Unmodified transitions reach s1');
  await app.button('Next').click();
  await expect(app.narration).toContainText('s2 keeps its identity too');
  while (!(await app.narration.innerText()).includes('The paper omits this test'))
    await app.button('Next').click({ timeout: 5000 });
  await expect(app.narration).toContainText('s2 on');
});

test('probing: a weight changes the probabilities of the candidates', async ({ app, page }) => {
  await app.choose('Examples', /^Coffee machine/);
  await app.tab('Diagnose').click();
  await pick(page, 'Implementation', 'Recorded runs');
  await page
    .getByRole('textbox', { name: 'Recorded runs' })
    .fill('coin/click coin/click brew/beep');
  await pick(page, 'Strategy', 'Probing');
  const probabilities = async () => {
    await app.button('Find the fault').click();
    await app.tab('Step through').click();
    await jumpTo(page, /\d\. Candidates/);
    return page.locator('.scene tbody td:last-child');
  };
  // One wrong target fits the first coin, and two fit the second.
  await expect(await probabilities()).toHaveText(['0.33', '0.67']);
  await page.getByRole('button', { name: /^More options/ }).click();
  await page.getByRole('spinbutton', { name: 'Weight of Empty coin' }).fill('3');
  await page.keyboard.press('Escape');
  await expect(await probabilities()).toHaveText(['0.6', '0.4']);
});

test('DD against Wp, and the level that first finds a fault', async ({ app, page }) => {
  await openEntry(app, 'DD: tests in order');
  await app.tab('Against Wp').click();
  await expect(row(page, /^(DD|Wp)\b.* \d+ \d+ \d+ (about )?\d+$/)).toHaveCount(3);

  await openEntry(app, 'The β hierarchy');
  await app.tab('Coverage').click();
  await pickMachine(app, 'hierarchies/fig1-faulty.dot');
  await expect(page.getByText(/The machines differ/)).toContainText(/Level \d is the first/);
});

test('a tour that meets all three propositions is still checked exactly', async ({ app, page }) => {
  await openEntry(app, 'A tour with UIOs');
  await app.tab('Is it complete?').click();
  await expect(page.getByText('The exact check says')).toContainText('Incomplete');
  await expect(row(page, /Proposition 1/)).toContainText('does not hold');
  await expect(page.getByRole('heading', { name: /1 group of converging/ })).toBeVisible();

  await openEntry(app, 'A tour that meets Proposition 1');
  await app.tab('Generate').click();
  await app.method.selectOption('uio-tour');
  await app.tab('Is it complete?').click();
  await expect(row(page, /✓ holds/)).toHaveCount(3);
  await expect(banner(page)).toContainText('Not guaranteed');
});

test('partial UIOs: the ways to check, and pruning on random machines', async ({ app, page }) => {
  await app.load('no-uio.dot', fixtureText('partial-uios/derived-signature-spec.dot'));
  await app.method.selectOption('uio');
  await app.tab('Ways to check').click();
  await expect(row(page, /\(way \d\) \d+ \d+ \d+/)).toHaveCount(4);
  await expect(row(page, /\(Choi and Hong\) \d+ \d+ \d+/)).toHaveCount(1);
  const before = await app.totals.innerText();
  await page.getByRole('radio', { name: /way 1/ }).click();
  await expect(app.totals).not.toHaveText(before);

  await app.tab('Compare').click();
  await app.tab('Pruning of partial UIOs').click();
  await page.getByRole('spinbutton', { name: 'Machines of each size' }).fill('200');
  await expect(row(page, /^\d × \d 200 .*→.*%$/)).toHaveCount(5);
});

test('an incomplete suite: the proof so far, two tests, and its rivals', async ({ app, page }) => {
  await openEntry(app, 'A test is missing from the list');
  await app.tab('Proof so far').click();
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expect(app.narration).toContainText(/Unlocked on p/);

  await app.tab('Two tests').click();
  await expect(app.tree).toHaveAttribute('aria-busy', 'false');
  for (const key of ['Enter', 'ArrowRight']) await app.tree.press(key);
  await expect(page.locator('.standing')).toContainText(/Different states.*The tests apply p/);

  await openEntry(app, 'All machines that pass');
  await expect(
    page.getByText(/backtracks? and [\d,]+ forced .* up to the first machine/),
  ).toBeVisible();
  await app.button('Compare suites').click();
  await expect(row(page, /^(The tests|UIO tour|With \D+) \d+ \d+ \d+$/)).toHaveCount(5);
});

test('SPY takes identifiers of one’s own', async ({ app, page }) => {
  await app.method.selectOption('spy');
  await page.getByRole('button', { name: /^More options/ }).click();
  await page.getByRole('radio', { name: /^Your own identifiers/ }).check();
  await app.button('Enter your identifiers').click();
  const field = page.getByRole('textbox').first();
  await field.fill('push coin coin');
  await field.press('Enter');
  await app.tab('Generate').click();
  await app.tab('Building blocks').click();
  await expect(row(page, /^Locked .* push coin coin → locked none none/)).toBeVisible();
  await expect(banner(page)).toContainText('Finds every fault');
});

test('sets that overlap are named, and a gap can be completed with anything', async ({
  app,
  page,
}) => {
  await openEntry(app, 'Sets of states that overlap');
  await app.button('Make observable').click();
  await expect(page.getByText(/q\+r and q overlap in q/)).toBeVisible();

  await app.load('gap.txt', 's -- a / 0 -> t\nt -- b / 1 -> s\n');
  await app.status.getByText('Partial').click();
  await app.button('Complete with “anything”').click();
  await expect(app.status).toContainText(/Nondeterministic.*Complete.*3 states/);
});
