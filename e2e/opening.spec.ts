import { expect, test } from './support/test';

const ECHO = 'digraph { __start0 -> a; a -> a [label="ping / pong"] }';

test('a syntax error names its place, and leaves the machine alone', async ({ app, page }) => {
  await app.open('broken.dot', 'digraph {\n  a -> ;\n}');
  await expect(page.getByRole('alert')).toContainText('line 2, column 8: expected a state');
  await expect(app.totals).toHaveText('5 tests 20 inputs');
  await app.expectLabels('node.state', ['Locked', 'Unlocked']);
});

for (const [kind, edges, reason] of [
  ['Partial', 'a -> b [label="x/0"]', 'b has no transition on x'],
  ['Nondeterministic', 'a -> a [label="x/0, x/1"]', 'a has two transitions on x'],
]) {
  test(`${kind}: the machine opens, and the method says what stops it`, async ({ app, page }) => {
    await app.open('model.dot', `digraph { ${edges} }`);
    await expect(app.status).toContainText(kind);
    await app.method.selectOption('w');
    await expect(page.getByText('W needs')).toContainText(reason);
    await app.expectLabels('node.lit', [reason[0]]);
    await app.button('Use Auto').click();
    await expect(app.totals).toBeVisible();
  });
}

test('a file is opened by dropping it', async ({ app, page }) => {
  await expect(app.totals).toBeVisible();
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'echo.dot'));
    return transfer;
  }, ECHO);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(app.totals).toHaveText('1 test 2 inputs');
});

test('a machine is opened by pasting it', async ({ app, page, context }) => {
  await expect(app.totals).toBeVisible();
  await context.grantPermissions(['clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), ECHO);
  await page.keyboard.press('ControlOrMeta+v');
  await expect(app.status).toContainText('1 state · 1 input');
});

test('names stay text', async ({ app, page }) => {
  await app.open(
    'odd.dot',
    'digraph { "<b>" -> __proto__ [label="<i>/1"]; __proto__ -> "<b>" [label="<i>/0"] }',
  );
  await app.expectLabels('node.state', ['<b>', '__proto__']);
  await app.tab('Building blocks').click();
  await expect(page.getByRole('row', { name: /^__proto__/ })).toContainText('<i>');
});

test('a crashed worker gives a message, and the next try a fresh worker', async ({ app, page }) => {
  await expect(app.totals).toBeVisible();
  const crashOnNextJob = () =>
    self.addEventListener('message', () => {
      throw new Error('planted crash');
    });
  const stopAnswering = () => (self.postMessage = () => {});
  for (const worker of page.workers())
    await Promise.all([crashOnNextJob, stopAnswering].map((f) => worker.evaluate(f)));
  await app.method.selectOption('h');
  await expect(page.getByRole('alert')).toContainText('planted crash');
  await app.button('Try again').click();
  await expect(app.totals).toHaveText('6 tests 22 inputs');
});

test('the chosen theme lasts', async ({ app, page }) => {
  await app.button('Dark theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
