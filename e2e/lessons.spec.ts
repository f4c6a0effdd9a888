import { LESSONS } from '../src/learn/lessons/lessons';
import { expect, test } from './support/test';

const strongIn = (text) => text.filter(({ style }) => style === 'strong').map(({ text }) => text);

test('every lesson plays to its end, and leaves the documents alone', async ({ app, page }) => {
  test.setTimeout(240_000);
  const [panel, work] = ['Lesson', 'Work'].map((name) =>
    page.getByRole('region', { name, exact: true }),
  );
  await app.rename('Locked', 'Mine');
  await app.choose('Learn', /^Lessons/);
  await page.getByRole('button', { name: LESSONS[0].title }).click();

  for (const lesson of LESSONS) {
    for (const { title, choices, answer, task, scene } of lesson.pages()) {
      await expect(panel.getByRole('heading', { name: title, exact: true })).toBeVisible();
      await expect(app.documents).toContainText(scene.example.name);
      await expect(work.getByRole('tab')).toHaveCount(0);
      await panel.getByRole('button', { name: choices[answer], exact: true }).click();
      // The first control that the task names is there.
      for (const name of strongIn(task).slice(0, 1)) await expect(work, title).toContainText(name);
      await app.button('Show me why').click();
      await expect(panel).toContainText('You predicted rightly');
      await expect(work).not.toContainText('This panel failed');
      await panel.getByRole('button', { name: /^(Next part|Next lesson|Finish)$/ }).click();
    }
  }

  await app.expectLabels('node[label="Mine"]', ['Mine']);
  await page.reload();
  await app.choose('Learn', /^Lessons/);
  await expect(page.getByText('✓ Done')).toHaveCount(LESSONS.length);
  await app.button('Close').click();
  await app.documents.click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
});

test('a lesson has a link, corrects a prediction, and survives a reload', async ({
  app,
  page,
  site,
}) => {
  await page.goto(`${site}#lesson=machines`);
  await app.button('none free free').click();
  await app.button('Show me why').click();
  await expect(page.getByText('The answer is: none free locked.')).toBeVisible();
  await app.button('Next part').click();
  await app.button('push').click();
  await page.reload();
  await app.button('Run the tests').click();
  await expect(page.locator('.verdict')).toContainText('1 test failed and 1 passed');

  await app.button('Keep a copy').click();
  await expect(app.documents).toContainText('Turnstile 2');
  await expect(page.getByRole('region', { name: 'Lesson' })).toBeHidden();
});

test('the glossary is searched', async ({ app, page }) => {
  await app.choose('Learn', 'Glossary');
  await page.getByRole('searchbox', { name: 'Search the glossary' }).fill('folded');
  await expect(page.getByRole('term')).toHaveText(['convergent graph']);
});
