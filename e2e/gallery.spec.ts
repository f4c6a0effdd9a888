import { ERRATA } from '../src/learn/gallery/errata';
import { PAPERS } from '../src/learn/gallery/papers';
import { WORKED } from '../src/learn/gallery/worked';
import { expect, test } from './support/test';

const STARTS = { run: 'Run the tests', diagnose: 'Find the fault' };

for (const [section, pieces] of Object.entries({
  'worked example': WORKED,
  counterexample: ERRATA,
})) {
  test(`each ${section} shows what its description promises`, async ({ app, page }) => {
    test.setTimeout(240_000);
    const work = page.getByRole('region', { name: 'Work' });
    for (const { name, paper, view, shows } of pieces) {
      await app.choose('Learn', /^Gallery/);
      await page.getByRole('searchbox', { name: 'Search the gallery' }).fill(name);
      await page.getByRole('dialog').getByText(name, { exact: true }).click();
      await expect(app.documents).toContainText(name);
      await expect(page.locator('.notices')).toContainText(PAPERS[paper]);
      if (view.workTab in STARTS) await app.button(STARTS[view.workTab]).click();
      await expect.soft(work, name).toContainText(shows);
    }
  });
}

test('the gallery has every paper, and finds one by its author', async ({ app, page }) => {
  expect(new Set(WORKED.map(({ paper }) => paper))).toEqual(new Set(Object.keys(PAPERS)));
  await app.choose('Examples', /^Gallery/);
  await page.getByRole('searchbox', { name: 'Search the gallery' }).fill('simao converge');
  await expect(page.locator('.card strong')).toHaveText(['SPY: two states']);
  await expect(page.locator('.card img')).toBeVisible();
});
