import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exerciseFor } from '../src/learn/exercises/catalogue';
import { huntParts } from '../src/learn/exercises/hunt-answer';
import { tasksFor } from '../src/learn/homework';
import { expect, test } from './support/test';
import { Workbench } from './support/workbench';

const answerField = (page) => page.getByRole('textbox', { name: /^Your answer/ });

test('a wrong answer gets a counterexample, then hints, then a solution', async ({
  app,
  page,
  site,
}) => {
  await page.goto(`${site}#exercise=suite.1.7`);
  await answerField(page).fill('a');
  await app.button('Check my answer').click();
  await expect(page.locator('.feedback')).toContainText('This faulty machine passes');
  await expect(page.locator('.feedback .graph-canvas')).toBeVisible();
  for (const number of [1, 2, 3]) {
    await expect(app.button('Show a solution')).toBeHidden();
    await app.button('Give me a hint').click();
    await expect(page.getByText(`Hint ${number}.`)).toBeVisible();
  }
  await app.button('Show a solution').click();
  await answerField(page).fill(await page.locator('.solution pre').innerText());
  await app.button('Check my answer').click();
  await expect(page.locator('.feedback')).toContainText('✓ Right');
});

test('a hidden fault is hunted down', async ({ app, page, site }) => {
  const { tests, fault } = huntParts(exerciseFor({ kind: 'hunt', level: 2, seed: 3 }).solution);
  await page.goto(`${site}#exercise=hunt.2.3`);
  const run = async (text) => {
    await page.getByRole('textbox', { name: /^A test/ }).fill(text);
    await app.button('Run it on the copy').click();
  };
  await run('a z');
  await expect(page.getByRole('alert')).toContainText('"z" is not an input');
  for (const [index, text] of tests.entries()) {
    await run(text);
    await expect(page.locator('.probes table')).toHaveCount(index + 1);
  }
  const fields = page.getByRole('group', { name: 'The fault' }).getByRole('combobox');
  for (const [index, label] of fault.match(/\w+/g).entries())
    await fields.nth(index).selectOption({ label });
  await app.button('Check my answer').click();
  await expect(page.locator('.feedback')).toContainText('✓ Right');
});

/** Three exercises, of which the first is on the turnstile. */
async function setAssignment(app, page) {
  await app.choose('Learn', /^Homework/);
  await page.getByRole('textbox', { name: 'Title' }).fill('Week 1');
  await page.getByRole('checkbox', { name: /variant/ }).check();
  await page.getByRole('checkbox', { name: 'Use “Turnstile”' }).check();
  await app.button('Add an exercise').click();
  await app.button('Add an exercise').click();
  await page.getByRole('combobox', { name: 'Exercise' }).last().selectOption('draw');
  await expect(page.getByRole('dialog')).toContainText('Draw this machine');
  return JSON.parse(await app.save('Save as a file'));
}

test('an assignment is set, answered and marked', async ({ app, page, browser }, { outputDir }) => {
  const assignment = await setAssignment(app, page);
  await expect(page.getByRole('dialog')).toContainText('not exams');
  const link = await page.getByRole('textbox', { name: 'Link for students' }).inputValue();

  const name = '=Ada <b>';
  const [first, , third] = tasksFor(assignment, name).map((task) => exerciseFor(task).solution);
  const student = new Workbench(
    await (await browser.newContext({ serviceWorkers: 'block' })).newPage(),
  );
  await student.page.goto(link);
  await student.page.getByRole('textbox', { name: 'Your name' }).fill(name);
  await student.button('Begin').click();
  await answerField(student.page).fill(first);
  await student.button('Exercise 2').click();
  await expect(student.page.locator('.question')).toContainText('state cover');
  await answerField(student.page).fill('zebra');
  await student.button('Exercise 3').click();
  await expect(student.status).toContainText('0 states');
  await student.tab('Text').click();
  await student.page.locator('.monaco-editor').click();
  await student.page.keyboard.insertText(third);
  await expect(student.button('Exercise 3, answered')).toBeVisible();

  await student.page.reload();
  await student.button('Check my answer').click();
  await expect(student.page.locator('.feedback')).toContainText('✓ Right');
  await student.button('Exercise 1, answered').click();
  await expect(answerField(student.page)).toHaveValue(first);
  const answers = await student.save('Hand in');
  await student.page.close();

  const folder = join(outputDir, 'answers');
  mkdirSync(folder, { recursive: true });
  const files = { 'ada.json': answers, 'ada (2).json': answers, 'cut.json': answers.slice(0, 90) };
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  await page.reload();
  await expect(app.totals).toBeVisible();
  const protocol = await page.context().newCDPSession(page);
  const drag = { x: 700, y: 400, data: { items: [], files: [folder], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await protocol.send('Input.dispatchDragEvent', { type, ...drag });

  await expect(page.locator('.grades tbody td')).toHaveText([
    name,
    '✓',
    '✗',
    '✓',
    '2 of 3',
    'answers/ada (2).json',
  ]);
  await expect(page.getByRole('dialog')).toContainText('answers/ada.json: a duplicate');
  await expect(page.getByRole('dialog')).toContainText(/answers\/cut.json: .*line/);
  expect(await app.save('Download CSV')).toContain("'=Ada <b>,1,0,1,2,");
});

test('only the worksheet is printed, with or without its solutions', async ({ app, page }) => {
  await setAssignment(app, page);
  await app.button('Worksheet and solutions').click();
  await expect(page.locator('.worksheet img')).toHaveCount(2);
  await expect(page.locator('.solution')).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'With solutions' }).check();
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.solution:visible')).toHaveCount(3);
  await expect(page.locator('button:visible')).toHaveCount(0);
});

test('a homework link that is cut off says so', async ({ app, page, site }) => {
  await page.goto(`${site}#homework1=eJyNks9uwyAM`);
  await expect(page.getByRole('alert')).toContainText('cut off or damaged');
  await expect(app.documents).toContainText('Turnstile');
});
