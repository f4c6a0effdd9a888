import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/test';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function expectAccessible(page, where) {
  await expect(page.locator('[aria-busy=true], progress, .stale')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(WCAG).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  expect.soft(found, where).toEqual([]);
}

/** Each tab of the innermost row of tabs. */
async function throughTabs(page, within, where) {
  const tabs = within.getByRole('tablist').last().getByRole('tab');
  for (const name of await tabs.allInnerTexts()) {
    await tabs.getByText(name, { exact: true }).click();
    await expectAccessible(page, `${where}, ${name}`);
  }
}

for (const colorScheme of ['light', 'dark']) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: 'reduce' });
    test.setTimeout(240_000);

    test('axe finds nothing in any tab', async ({ app, page }) => {
      const [machine, work] = ['Machine', 'Work'].map((name) =>
        page.getByRole('region', { name, exact: true }),
      );
      const open = (name) => work.getByRole('tab', { name, exact: true }).first().click();
      await page.getByRole('slider', { name: 'Step' }).fill('12');
      await throughTabs(page, work, 'Generate');
      await app.button('See the proof').click();
      await expect(work).toContainText('✓ Complete');
      await throughTabs(page, work, 'Check');
      await open('Run');
      await page.getByRole('combobox', { name: 'Implementation' }).selectOption('mystery');
      await app.button('Run the tests').click();
      await expect(app.button('See why')).toBeVisible();
      await throughTabs(page, work, 'Run');
      await app.button('Find the fault').click();
      await expect(work).toContainText('Located');
      await throughTabs(page, work, 'Diagnose');
      for (const [name, inner] of [
        ['Compare', 'On random machines'],
        ['Analyse', 'Simulate'],
      ]) {
        await open(name);
        await expect(app.tab(inner)).toBeVisible();
        await throughTabs(page, work, name);
      }
      await throughTabs(page, machine, 'Machine');
    });

    test('axe finds nothing in any dialog, lesson or exercise', async ({ app, page, site }) => {
      const dialog = page.getByRole('dialog');
      const openers = {
        Documents: () => app.documents.click(),
        New: () => app.button('New').click(),
        Share: () => app.button('Share').click(),
        Baseline: () => app.button('Baseline').click(),
        Shortcuts: () => app.choose('Edit', /shortcuts/i),
        ...Object.fromEntries(
          ['Gallery', 'Glossary', 'Lessons'].map((name) => [name, () => app.choose('Learn', name)]),
        ),
      };
      for (const [name, open] of Object.entries(openers)) {
        await open();
        await expect(dialog).toBeVisible();
        await expectAccessible(page, name);
        await dialog.getByRole('button', { name: 'Close' }).click();
      }
      await app.choose('Learn', 'Homework');
      await app.button('Worksheet and solutions').click();
      await expect(page.locator('.worksheet img')).toBeVisible();
      await expectAccessible(page, 'Worksheet');
      await app.button('Back').click();
      await expect(app.tab('Mark')).toBeVisible();
      await throughTabs(page, dialog, 'Homework');

      await page.goto(`${site}#lesson=w`);
      await app.button('Yes').click();
      await app.button('Show me why').click();
      await expectAccessible(page, 'Lesson');
      await app.button('Present').click();
      await expectAccessible(page, 'Present');
      await app.button('Stop presenting').click();
      await page.goto(`${site}#exercise=hunt.1.1`);
      await app.button('Check my answer').click();
      await expect(page.locator('.feedback')).toBeVisible();
      await expectAccessible(page, 'Exercise');
    });
  });
}
