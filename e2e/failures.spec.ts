import { expect, test } from './support/test';

/** Makes React throw whenever it creates an element of this class. */
function breakDrawingOf(className) {
  const { setAttribute } = Element.prototype;
  window.mend = () => (Element.prototype.setAttribute = setAttribute);
  Element.prototype.setAttribute = function (name, value) {
    if (name === 'class' && value.split(' ').includes(className)) throw new Error('planted error');
    return setAttribute.call(this, name, value);
  };
}

async function markBaseline(app) {
  await app.button('Baseline').click();
  await app.button('Mark the present machine').click();
}

for (const [part, className, show] of [
  ['a tab of the work', 'property-list', (app) => app.tab('Analyse').click()],
  ['a view of the machine', 'grid', (app) => app.tab('Table').click()],
  ['a bar under the machine', 'baseline-bar', markBaseline],
  ['a dialog', 'choices', (app) => app.button('New').click()],
]) {
  test(`an error in ${part} leaves the other panels and the work intact`, async ({ app, page }) => {
    await app.rename('Locked', 'Shut');
    await page.evaluate(breakDrawingOf, className);
    await show(app);
    await expect(page.getByRole('alert')).toContainText('This panel failed (planted error)');
    await expect(app.status).toContainText('2 states');
    await expect(app.tab('Generate')).toBeVisible();

    await page.evaluate(() => window.mend());
    await app.button('Try again').click();
    await expect(page.locator(`.${className}`)).toBeVisible();
    await page.keyboard.press('Escape');
    await app.tab('Graph').click();
    await app.tab('Generate').click();
    await expect(app.totals).toHaveText('5 tests 20 inputs');
    await app.expectLabels('node.state', ['Shut', 'Unlocked']);
    await app.button('Undo').click();
    await app.expectLabels('node.state', ['Locked', 'Unlocked']);
  });
}

test('cancelled jobs leave no workers behind', async ({ app, page }) => {
  const states = Array.from({ length: 20 }, (_, state) => state);
  const model = states
    .flatMap((from) => states.map((to) => `s${from} -- i${to} / ${from} -> s${to}\n`))
    .join('');
  const afterRounds = async (count) => {
    for (let round = 0; round < count; round++)
      await app.openAndCancel(`${count}-${round}.txt`, model, 3);
    return page.workers().length;
  };
  const atFirst = await afterRounds(1);
  await afterRounds(4);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(atFirst);
});
