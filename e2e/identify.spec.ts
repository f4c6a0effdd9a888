import { readFileSync } from 'node:fs';
import { expect, test } from './support/test';

const PAPER = readFileSync('src/learn/papers/partial-uios/fig1-spec.dot', 'utf8');

async function identify(app, model) {
  await app.open('machine.dot', model);
  await expect(app.documents).toContainText('machine');
  await app.tab('Analyse').click();
  await app.tab('Identify states').click();
}

const rowOf = (page, state) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: state, exact: true }) });

test('steps through a UIO search, and shares the step', async ({ app, page, context }) => {
  await identify(app, PAPER);
  await expect(page.getByText('4 of 5 states')).toBeVisible();
  await expect(rowOf(page, 'g4')).toContainText('None exists.');

  await app.button('Search for g3').click();
  const knots = page.locator('.knot');
  await expect(knots).toHaveCount(1);
  await page.keyboard.press('ArrowRight');
  await expect(app.narration).toContainText('g0 and g4 have answered alike and are now in g2 too');
  await expect(knots.last()).toContainText('merged');
  await app.button('Next').click();
  await expect(page.getByText('Queue: b')).toBeVisible();
  await expect(page.locator('.state-badge')).toHaveText(['g3', 'g0', 'g2']);
  await page.getByRole('slider', { name: 'Step' }).fill('5');
  await expect(app.narration).toContainText('No rival is left, so b b is a UIO');
  await expect(knots).toHaveCount(5);

  await app.button('Share').click();
  const link = page.getByRole('dialog').getByRole('textbox');
  await expect(link).toHaveValue(/#doc/);
  const other = await context.newPage();
  await other.goto(await link.inputValue());
  await expect(other.locator('.narration')).toContainText('so b b is a UIO');
});

test('compares the searches for partial UIOs, under both readings', async ({ app, page }) => {
  await identify(app, PAPER);
  await app.button('Partial UIOs for g4').click();
  const phase = page.getByRole('combobox', { name: 'Jump to a phase' });
  await phase.selectOption({ label: '3. Compare the searches' });
  await expect(page.getByRole('region', { name: 'Chun and Amer' })).toContainText(
    '7 partial UIOs in 12 nodes',
  );
  await expect(page.getByRole('region', { name: /^Pruned/ })).toContainText(
    '2 partial UIOs in 5 nodes',
  );
  await phase.selectOption({ label: '6. Result' });
  await expect(page.locator('.cover-grid .chosen')).toHaveCount(2);

  await app.button('More options').click();
  await page.getByRole('radio', { name: 'Complete with silent self-loops' }).check();
  await expect(page.locator('.finding')).toContainText('b / ∅ a / x is a UIO');
});

test('keeps chosen and typed sequences, and says what is wrong with them', async ({
  app,
  page,
}) => {
  await identify(app, PAPER);
  await app.button('Choose for g3').click();
  await page.getByRole('checkbox', { name: 'b / y c / x' }).check();

  await page.getByRole('combobox', { name: 'State', exact: true }).selectOption({ label: 'g4' });
  const alert = page.getByRole('alert');
  const type = async (field, text) => {
    await page.getByRole('textbox', { name: field }).fill(text);
    await page.keyboard.press('Enter');
  };
  await type('Identifier', 'c <b>');
  await expect(alert).toContainText('<b>, at place 2, is not an input');
  await type('Identifier', 'c');
  await expect(alert).toContainText('does not tell it from g1 and g2');
  await type('Identifier', 'a c');
  await expect(alert).toHaveCount(0);
  await type('Preamble', 'a');
  await expect(alert).toContainText('leads from the initial state to g2 instead');
  await type('Preamble', 'a b');
  await expect(alert).toHaveCount(0);

  await app.rename('g4', 'last');
  await page.reload();
  await app.tab('Analyse').click();
  await app.tab('Identify states').click();
  await expect(rowOf(page, 'g3')).toContainText('Your identifier: b c');
  await expect(rowOf(page, 'last')).toContainText('Your identifier: c · a cYour preamble: a b');
});

test('draws an adaptive sequence, or says why there is none', async ({ app, page }) => {
  await app.tab('Analyse').click();
  await app.tab('Identify states').click();
  await app.button('See its tree').click();
  await expect(page.locator('.knot')).toContainText(['apply push', 'Locked', 'Unlocked']);

  await identify(app, readFileSync('src/learn/papers/partial-uios/derived-signature-spec.dot'));
  await app.button('See why').click();
  await app.button('Next').click();
  await expect(app.narration).toContainText('g0 and g1 both answer 0 and end in g2');
});
