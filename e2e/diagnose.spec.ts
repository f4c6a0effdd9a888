import { transferProtocol } from './support/models';
import { expect, test } from './support/test';

const choose = (page, name, option) =>
  page.getByRole('combobox', { name, exact: true }).selectOption(option);
const verdict = (page) => page.locator('.verdict');

async function replaceScript(page, code) {
  await page.locator('.script-editor .view-lines').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(code);
}

test("finds a mystery mutant's fault, which stays hidden until it is revealed", async ({
  app,
  page,
}) => {
  await app.open('transfer.dot', transferProtocol());
  await expect(app.status).toContainText('14 states');
  await app.tab('Run').click();
  await app.button('Run the tests').click();
  await expect(verdict(page)).toContainText(/tests? failed/);
  await app.button('See why').click();
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expect(app.narration).toContainText('The first difference');
  await expect(page.locator('.witness-graph')).toHaveCount(0);

  await app.button('Find the fault').click();
  await expect(verdict(page)).toContainText('Located and confirmed');
  const fault = await page.locator('.verdict .fault').textContent();
  await app.tab('Step through').click();
  await expect(app.narration).toContainText('symptom');
  await app.button('Reveal the mutant').click();
  await expect(page.locator('.differences')).toHaveText(fault);
});

test('plants a fault on the graph, and steps both machines up to it', async ({ app, page }) => {
  await app.tab('Run').click();
  await choose(page, 'Implementation', 'planted');
  await app.clickOn('push / free');
  await choose(page, 'Target in the copy', { label: 'Unlocked' });
  await app.button('Run the tests').click();
  await app.button('See why').click();
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expect(app.narration).toContainText('The implementation was in Unlocked');
  await app.button('Find the fault').click();
  await expect(verdict(page)).toContainText(
    'On push, Unlocked goes to Unlocked instead of Locked.',
  );

  await app.rename('Locked', 'Shut');
  await expect(verdict(page)).toContainText('has changed since the last result');
});

test('runs a script, stops one that hangs, and never runs one that a link brings', async ({
  app,
  page,
  context,
}) => {
  await app.tab('Run').click();
  await choose(page, 'Implementation', 'script');
  await app.button('Run the tests').click();
  await expect(verdict(page)).toContainText(/All \d+ tests passed/);

  for (const [body, message] of [
    ['return "jam"', /tests failed and 0 passed/],
    ['return 1 + step(input)', /threw an error: .*stack/],
    [
      'for (;;);',
      /In test 1 .* at input 1, coin, the implementation gave no answer within 1 second/,
    ],
  ]) {
    await app.tab('Implementation').click();
    await replaceScript(page, `function reset() {} function step(input) { ${body} }`);
    await app.button('Run the tests').click();
    await expect(verdict(page)).toContainText(message);
  }

  await app.button('Share').click();
  const link = page.getByRole('dialog').getByRole('textbox');
  await expect(link).toHaveValue(/#doc/);
  const other = await context.newPage();
  const started = [];
  other.on('worker', (worker) => started.push(worker.url()));
  await other.goto(await link.inputValue());
  await expect(other.locator('.script-editor')).toContainText('for (;;);');
  await expect(verdict(other)).toContainText('Run the tests to see');
  expect(started.join()).toContain('core.worker');
  expect(started.join()).not.toContain('experiment.worker');
});

test('keeps the results so far when a run is cancelled', async ({ app, page }) => {
  await app.open('transfer.dot', transferProtocol());
  await expect(app.status).toContainText('14 states');
  await app.tab('Run').click();
  await choose(page, 'Implementation', 'script');
  await replaceScript(
    page,
    'function reset() { for (const t = Date.now(); Date.now() < t + 200; ); } function step() { return "?" }',
  );
  await app.button('Run the tests').click();
  await expect(verdict(page)).toContainText(/[2-9] failed/);
  await app.button('Cancel').click();
  await expect(verdict(page)).toContainText(/Cancelled\. \d+ tests failed .* did not run/);
});

test('diagnoses from outputs typed by hand, with a slip taken back', async ({ app, page }) => {
  await app.tab('Diagnose').click();
  await choose(page, 'Implementation', 'person');
  await app.button('Find the fault').click();
  const prompt = page.getByRole('region', { name: 'At the device' });
  const output = prompt.getByRole('combobox', { name: 'Output' });
  const isAsking = prompt.and(page.locator('[aria-busy="false"]'));
  const type = async (text) => {
    await output.fill(text);
    await output.press('Enter');
  };
  await expect(isAsking).toContainText('Reset the device');
  await type('slip');
  await app.button('Take back').click();

  // A turnstile that never locks again.
  let isOpen = false;
  for (;;) {
    await expect(isAsking.or(page.getByRole('heading', { name: /^Located/ }))).toBeVisible();
    if (!(await prompt.isVisible())) break;
    const instruction = await prompt.locator('.instruction').textContent();
    isOpen = instruction.includes('coin') || (isOpen && !instruction.includes('Reset'));
    await type(instruction.includes('coin') ? 'none' : isOpen ? 'free' : 'locked');
  }
  await expect(verdict(page)).toContainText(
    'On push, Unlocked goes to Unlocked instead of Locked.',
  );

  await page.reload();
  await app.tab('Diagnose').click();
  await app.button('Add them to the recorded runs').click();
  await expect(page.getByRole('textbox', { name: 'Recorded runs' })).not.toHaveValue(/slip/);
  await app.button('Find the fault').click();
  await expect(verdict(page)).toContainText(
    'On push, Unlocked goes to Unlocked instead of Locked.',
  );
});

test('asks for more runs where a record leaves several suspects', async ({ app, page }) => {
  await app.tab('Diagnose').click();
  await choose(page, 'Implementation', 'recorded');
  const runs = page.getByRole('textbox', { name: 'Recorded runs' });
  await runs.fill('coin/none\nkick/none');
  await app.button('Find the fault').click();
  await expect(verdict(page)).toContainText(/line 2.*"kick" is not an input/);
  await runs.fill('coin/none push/locked');
  await app.button('Find the fault').click();
  await expect(verdict(page)).toContainText('More evidence is needed');
  await app.button('See what to run').click();
  await expect(page.locator('.test-list li').first()).toContainText('coin');
});

test('brings a faulty machine from Check, which passes its suite and is then found out', async ({
  app,
  page,
}) => {
  await app.method.selectOption('tour');
  await app.extraStates.fill('0');
  await app.button('Check what slips through').click();
  await app.button('Run tests on it').click();
  await app.button('Run the tests').click();
  await expect(verdict(page)).toContainText(/passed\. That rules out faults only as far as/);
  await app.tab('Diagnose').click();
  await app.button('Find the fault').click();
  await expect(verdict(page)).toContainText('Located and confirmed');
});

test('tests and planted faults follow a renamed input, and its undoing', async ({ app, page }) => {
  await app.tab('Check').click();
  await page.getByLabel('New test').fill('coin push push');
  await app.button('Add').click();
  await app.tab('Run').click();
  await choose(page, 'Suite', 'My tests');
  await choose(page, 'Implementation', 'planted');
  await app.clickOn('push / free');
  await choose(page, 'Target in the copy', { label: 'Unlocked' });
  const expectFaultOn = async (input) => {
    await app.button('Run the tests').click();
    await app.button('Find the fault').click();
    await expect(verdict(page)).toContainText(`On ${input}, Unlocked goes to Unlocked instead`);
    await app.tab('Check').click();
    await expect(page.getByLabel('Test 1', { exact: true })).toHaveValue(`coin ${input} ${input}`);
    await app.tab('Run').click();
  };

  await app.tab('Table').click();
  await page.getByRole('columnheader', { name: 'push' }).dblclick();
  await app.enter('shove');
  await expectFaultOn('shove');
  await app.button('Undo').click();
  await expectFaultOn('push');
});
