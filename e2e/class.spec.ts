import { expect, test } from './support/test';

test('Present leaves the machine, the tree and the narration, and a clicker steps', async ({
  app,
  page,
}) => {
  await expect(app.totals).toBeVisible();
  await app.button('Present').click();
  await expect(page.getByRole('tab')).toHaveCount(0);
  await expect(page.locator('.step-count')).toContainText('Step 1 of');
  for (const key of ['PageDown', 'ArrowRight', 'PageDown', 'PageUp'])
    await page.keyboard.press(key);
  await expect(page.locator('.step-count')).toContainText('Step 3 of');
  await expect(app.tree).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.tab('Generate')).toBeVisible();
});

test('an embedded view opens at its step, and keeps no document', async ({ app, page, site }) => {
  await page.getByRole('slider', { name: 'Step' }).fill('9');
  const narration = await app.narration.innerText();
  await app.button('Share').click();
  await page.getByText('Embed it in a course page').click();
  const html = page.getByRole('textbox', { name: 'HTML' });
  await expect(html).toHaveValue(/^<iframe/);
  const body = await html.inputValue();
  await page.route('**/week3.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${site}week3.html`);

  const frame = page.frameLocator('iframe');
  await expect(frame.locator('.narration')).toHaveText(narration);
  await expect(frame.getByRole('tab')).toHaveCount(0);
  await frame.getByRole('button', { name: 'Next' }).click();
  await expect(frame.locator('.step-count')).toContainText('Step 10 of');

  await page.goto(site);
  await app.documents.click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
});

for (const [start, toSteps] of [
  ['Run the tests', (app) => app.button('See why')],
  ['Find the fault', (app) => app.tab('Step through')],
]) {
  test(`a link opens at a step that comes after “${start}”`, async ({ app, page, context }) => {
    await app.tab(start === 'Run the tests' ? 'Run' : 'Diagnose').click();
    await app.button(start).click();
    await toSteps(app).click();
    await app.button('Next').click();
    const narration = await app.narration.innerText();
    await app.button('Share').click();
    const link = page.getByRole('textbox', { name: 'Link' });
    await expect(link).toHaveValue(/#doc/);
    const other = await context.newPage();
    await other.goto(await link.inputValue());
    await expect(other.locator('.step-count')).toContainText('Step 2 of');
    await expect(other.locator('.narration')).toHaveText(narration, { useInnerText: true });
  });
}
