import { transferProtocol } from './support/models';
import { expect, test } from './support/test';

test('the first visit shows the turnstile with its suite', async ({ app, page }) => {
  await expect(app.totals).toHaveText('5 tests 20 inputs');
  await expect(app.status).toHaveText(/Deterministic.*Complete.*Minimal.*2 states · 2 inputs/);
  await expect(page.getByText('Finds every fault').first()).toContainText('at most 3 states');
  await app.expectLabels('node.state', ['Locked', 'Unlocked']);
  const isPainted = (canvas) =>
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  await expect.poll(() => app.tree.evaluate(isPainted)).toBe(true);
});

test('the main job: open a model, generate, step through the tree, export', async ({
  app,
  page,
}) => {
  await app.open('transfer.dot', transferProtocol());
  await expect(app.status).toContainText('14 states · 4 inputs');
  await expect(page.getByText('Finds every fault').first()).toContainText('at most 15 states');
  await expect(page.getByText('Edges into the sink')).toContainText('closed');

  await app.button('Start').click();
  await app.button('Next').click();
  await expect(app.narration).toContainText('To test got1 we must get there');
  await app.expectLabels('edge.stressed', ['DATA']);
  await page.getByLabel('Jump to a phase').selectOption({ label: '3. Verify transitions' });
  await expect(app.narration).toContainText('That leaves 43 transitions to verify');

  const suite = JSON.parse(await app.download('Export suite', 'JSON'));
  const text = await app.download('Export suite', 'Text');
  expect(text).toBe(suite.tests.map(({ inputs }) => `${inputs.join(' ')}\n`).join(''));
  await expect(app.totals).toContainText(`${suite.tests.length} tests`);
  await app.tab('Tests').click();
  await expect(page.locator('.test-list li').first()).toContainText(suite.tests[0].outputs[0]);
  await app.tab('Building blocks').click();
  await expect(page.getByRole('row', { name: /^got2 / })).toContainText('DATA DATA');
});

for (const method of ['W', 'Wp', 'HSI', 'H', 'SPY', 'SPYH']) {
  test(`${method} is stepped to its end and back`, async ({ app, page }) => {
    await app.method.selectOption({ label: method });
    await expect(app.totals).toHaveText(
      method.startsWith('SPY') ? '5 tests 20 inputs' : '6 tests 22 inputs',
    );
    await app.button('Start').click();
    await expect(app.narration).toHaveText(new RegExp(`^${method} `));
    const told = [await app.narration.innerText()];
    while (await app.button('Next').isEnabled()) {
      await page.keyboard.press('ArrowRight');
      await expect(page.getByText(`Step ${told.length + 1} of`)).toBeVisible();
      told.push(await app.narration.innerText());
    }
    expect(told.at(-1)).toContain('Finds every fault');
    await app.button('Back').click();
    await expect(app.narration).toHaveText(told.at(-2));
  });
}

test('SPYH shows where a sequence hangs, and its graph folding into the machine', async ({
  app,
  page,
}) => {
  const graph = page.getByRole('region', { name: 'Convergent graph' });
  const stepUntil = async (text) => {
    while (!(await app.narration.innerText()).includes(text))
      await app.button('Next').click({ timeout: 5000 });
  };
  await app.button('Start').click();
  await app.expectLabels('edge.pending', ['coin / none', 'push / free', 'push / locked']);
  await stepUntil('is verified');
  await expect(graph).toContainText('8 nodes in 3 classes · 1 of 3 verified');
  await stepUntil('is proved to end in the same state');
  await expect(page.getByRole('row', { name: /chosen/ })).toContainText('Extend push coin push');
  await stepUntil('has become the machine');
  await expect(graph).toContainText('17 nodes in 2 classes');
  await app.expectLabels('edge.pending', []);
});

test('one test is stepped input by input, to a clear end', async ({ app, page }) => {
  await app.tab('Tests').click();
  await app.button('Step through test 3').click();
  await app.button('Next').click();
  await app.button('Next').click();
  await expect(page.locator('.caret')).toHaveText(['push', 'free']);
  await app.expectLabels('edge.stressed', ['push / free']);
  await app.button('Play').click();
  await expect(app.narration).toContainText('End of the test');
  await expect(app.button('Next')).toBeDisabled();
  await app.button('Leave this test').click();
  await expect(app.narration).toContainText('5 tests with 20 inputs');
});

test('a node is found, lit in the machine, and collapsed', async ({ app, page }) => {
  const bar = page.getByRole('status', { name: 'Selected node' });
  await page.getByLabel('Search the tree').fill('coin push');
  await page.keyboard.press('Enter');
  await expect(bar).toContainText('After coin push the machine is in Locked');
  await app.expectLabels('edge.stressed', ['coin / none', 'push / free']);
  await app.tree.press('ArrowLeft');
  await expect(bar).toContainText('After coin the machine is in Unlocked');
  await app.button('Collapse').click();
  await app.button('Expand all').click();
  await expect(app.button('Collapse')).toBeVisible();

  await app.button('Deselect the node').click();
  await app.button('Fit the tree').click();
  const { height } = await app.tree.boundingBox();
  await app.tree.click({ position: { x: 44, y: height / 2 } });
  await expect(bar).toContainText('After a reset');
});

test('a state is focused, and lists its transitions', async ({ app, page }) => {
  await app.open('transfer.dot', transferProtocol());
  await app.clickOn('got5 ↻2');
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText(
    '4 transitions from got5',
  );
  await app.button('Focus').click();
  await app.expectLabels('node.state', ['closed', 'got4', 'got5', 'got6']);
});

test('a large suite is announced, can be cancelled, and is refused past the limit', async ({
  app,
  page,
}) => {
  await app.extraStates.fill('20');
  await expect(page.getByText('This suite is large')).toContainText('million');
  await app.button('Generate it').click();
  await expect(page.getByText(/Generating about/)).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await app.extraStates.fill('30');
  await expect(page.getByText('too large to build')).toContainText('billion nodes');
  await app.extraStates.fill('1');
  await expect(app.totals).toHaveText('5 tests 20 inputs');
});

test('a tree of a million nodes is drawn and searched', async ({ app, page }) => {
  await app.method.selectOption('hsi');
  await app.extraStates.fill('17');
  await expect(app.totals).toContainText('393,216 tests');
  await expect(app.tree).toHaveAttribute('aria-busy', 'false');
  await page.getByLabel('Search the tree').fill('push '.repeat(19));
  await page.keyboard.press('Enter');
  await app.button('Step through this test').click();
  await expect(page.getByText('Test 393,216 of 393,216')).toBeVisible();
});

test('tells why a test is there, and what slips through without it', async ({ app, page }) => {
  await app.tab('Tests').click();
  await app.button('Why test 1?').click();
  await expect(app.narration).toContainText(/we need/);
  await app.tab('Tests').click();
  await app.button('Step through test 1').click();
  await app.button('What if I drop it?').click();
  await expect(page.locator('.verdict')).toContainText('✗ Incomplete');
  await expect(app.totals).toContainText('4 tests');
});
