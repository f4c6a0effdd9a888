import { fixtureText } from '../src/testing/fixtures';
import { transferProtocol } from './support/models';
import { expect, test } from './support/test';

const jumpTo = (page, name) =>
  page.getByRole('combobox', { name: 'Jump to a phase' }).selectOption({ label: name });

test('steps through a tour: segments, surpluses, transfers and the walk', async ({ app, page }) => {
  await app.load(
    'surplus.txt',
    'p -- a / 0 -> q\np -- b / 1 -> q\nq -- a / 1 -> p\nq -- b / 0 -> q',
  );
  await app.method.selectOption('tour');
  await expect(page.locator('.tour-summary')).toContainText('5 inputs, 1 of them in transfers');
  await expect(page.locator('.stretches .leg.tested')).toHaveCount(4);

  await jumpTo(page, '3. Balance');
  await expect(page.locator('.surpluses tr')).toHaveText([/p−1/, /q\+1/]);
  await expect(page.locator('.state-badge')).toHaveCount(2);
  await app.button('Next').click();
  await expect(app.narration).toContainText('More segments end in q');
  await app.expectLabels('edge.stressed', ['a / 1']);

  await jumpTo(page, '4. The tour');
  await app.button('Next').click();
  await expect(app.narration).toContainText('We reset. Then we test p on a');
  await expect(page.locator('.stretches .leg.tested')).toHaveCount(1);
  await app.expectLabels('edge.stressed', ['a / 0']);
});

test("follows a weak suite's banner to a faulty machine that passes it", async ({ app, page }) => {
  await app.choose('Examples', /^Coffee machine/);
  await app.method.selectOption('tour');
  await app.extraStates.fill('0');
  await expect(page.locator('.work-head .banner')).toContainText('Not guaranteed to be complete');
  await app.button('Check what slips through').click();
  await expect(page.locator('.verdict')).toContainText('Incomplete');
  await expect(page.locator('.differences')).toContainText('instead of');
  await page.getByText('Why the tests miss it').click();
  await expect(page.getByRole('rowheader', { name: 'this machine is in' })).toBeVisible();
});

test('a safe mode drops the extra states, and its suite is proved', async ({ app, page }) => {
  await app.load('transfer.dot', transferProtocol());
  await expect(app.status).toContainText('14 states');
  await app.method.selectOption('uio-tour');
  await expect(page.locator('.work-head .banner')).toContainText('uses resets');
  await page.getByRole('button', { name: /^More options/ }).click();
  await page.getByRole('radio', { name: /^Sound by construction/ }).check();
  await expect(page.getByRole('radio', { name: /^Several/ })).toBeDisabled();
  await page.keyboard.press('Escape');
  await expect(app.extraStates).toHaveValue('0');
  await app.button('See the proof').click();
  await expect(page.locator('.verdict')).toContainText('✓ Complete');
});

test('a refusal names the state, and offers a method that applies', async ({ app, page }) => {
  await app.load('no-uio.dot', fixtureText('partial-uios/derived-signature-spec.dot'));
  await expect(app.status).toContainText('3 states');
  await app.method.selectOption('dd');
  await expect(page.locator('.work-head .banner')).toContainText('g0 has none');
  await app.button('Use UIOv').click();
  await expect(page.locator('.work-head .banner')).toContainText(
    /Finds every fault.*Partial UIOs stand in/,
  );
});

test('plots coverage against the level, and opens a survivor', async ({ app, page }) => {
  await app.load('hierarchy.dot', fixtureText('hierarchies/fig1.dot'));
  await expect(app.status).toContainText('3 states');
  await app.method.selectOption('beta');
  await app.tab('Coverage').click();
  const results = page.getByRole('region', { name: 'With UIOs' });
  await expect(results.locator('.curve')).toHaveCount(4);
  await results.getByRole('row', { name: /^1 / }).getByTitle('Open a survivor').first().click();
  await expect(page.locator('.detections')).toContainText(/passes level 1\. Level \d is the first/);

  await app.button('Back to the plot').click();
  await app.button('Make one mutant').click();
  await page.getByRole('spinbutton', { name: 'States to split' }).fill('0');
  await expect(page.locator('.witness-notes')).toContainText(/instead of.*Level \d is the first/);
});
