import { TURNSTILE_EDGES } from './support/models';
import { expect, test } from './support/test';

const shifted = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });

test('the turnstile is drawn from nothing with the mouse', async ({ app, page }) => {
  await app.startBlank();
  for (const [name, x] of [
    ['Locked', 150],
    ['Unlocked', 430],
  ]) {
    await app.surface.dblclick({ position: { x, y: 300 } });
    await app.enter(name);
  }
  for (const edge of TURNSTILE_EDGES) {
    const [from, label, to] = edge.split(/ -- | -> /);
    await app.drag(await app.rimOf(from), await app.pointOf(to));
    await app.enter(label);
  }
  await app.expectEdges(TURNSTILE_EDGES);
  await expect(app.totals).toHaveText('5 tests 20 inputs');

  // One gesture is one entry: two states and four transitions.
  for (let entry = 0; entry < 6; entry++) await page.keyboard.press('ControlOrMeta+z');
  await expect(app.status).toContainText('0 states');
  await expect(app.button('Undo')).toBeDisabled();
  await app.button('Redo').click();
  await app.expectLabels('node.state', ['Locked']);
});

test('the turnstile is drawn by keyboard alone', async ({ app, page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    await expect(async () => {
      await press('Tab');
      await expect(target).toBeFocused({ timeout: 20 });
    }).toPass({ intervals: [0] });
  };
  await tabTo(app.button('New'));
  await press('Enter');
  await expect(page.getByRole('button', { name: /^Blank/ })).toBeFocused();
  await press('Enter');
  await expect(app.status).toContainText('0 states');
  await tabTo(app.surface);

  await press('n');
  await app.enter('Locked');
  await press('n');
  await app.enter('Unlocked');
  await press('ArrowLeft', 'c', 'ArrowRight', 'Enter');
  await app.enter('coin / none');
  await press('l');
  await app.enter('push / locked');
  await press('ArrowRight', 'l', 'c', 'Tab', 'n', 'Tab', 'Enter');
  await press('c', 'ArrowLeft', 'Enter');
  await app.enter('push / free');
  await app.expectEdges(TURNSTILE_EDGES);
  await expect(app.totals).toHaveText('5 tests 20 inputs');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('states are added, connected and deleted', async ({ app, page, context }) => {
    await app.startBlank();
    const box = await app.surface.boundingBox();
    for (const [name, x] of [
      ['A', 150],
      ['B', 430],
    ]) {
      await page.touchscreen.tap(box.x + x, box.y + 300);
      await page.touchscreen.tap(box.x + x, box.y + 300);
      await app.enter(name);
    }
    const device = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      device.send('Input.dispatchTouchEvent', { type, touchPoints });
    const [rim, target] = [await app.rimOf('A'), await app.pointOf('B')];
    await touch('touchStart', rim);
    await touch('touchMove', shifted(rim, 60, 0));
    await touch('touchMove', target);
    await touch('touchEnd');
    await app.enter('go / ok');
    await app.expectEdges(['A -- go / ok -> B']);

    await touch('touchStart', target);
    await expect(page.getByRole('menuitem', { name: 'Delete' })).toBeVisible();
    await touch('touchEnd');
    await page.getByRole('menuitem', { name: 'Delete' }).tap();
    await app.expectLabels('node.state', ['A']);
  });
});

test('Escape cancels and never deletes; Backspace deletes', async ({ app, page }) => {
  const { x, y } = await app.pointOf('push / free');
  await page.mouse.dblclick(x, y);
  await app.enter('nonsense');
  await expect(page.getByRole('alert')).toContainText('a slash and the output');
  await page.keyboard.press('Escape');
  await app.expectEdges(TURNSTILE_EDGES);
  await page.keyboard.press('Backspace');
  await app.expectEdges(TURNSTILE_EDGES.slice(0, 3));
  await expect(app.method).toContainText('Auto (Partial)');
});

test('an edge is bent and redirected, and a state is moved alone', async ({ app }) => {
  const [locked, unlocked, edge] = await Promise.all(
    ['Locked', 'Unlocked', 'push / free'].map((label) => app.pointOf(label)),
  );
  await app.drag(edge, shifted(edge, 0, 80));
  await expect.poll(async () => (await app.pointOf('push / free')).y).toBeGreaterThan(edge.y + 50);

  await app.drag(unlocked, shifted(unlocked, 0, -150));
  await expect.poll(async () => (await app.pointOf('Unlocked')).y).toBeLessThan(unlocked.y - 120);
  expect(await app.pointOf('Locked')).toEqual(locked);
  await expect(app.totals).toHaveText('5 tests 20 inputs');

  await app.clickOn('push / free');
  const tip = await app.page.locator('.handle').boundingBox();
  await app.drag(shifted(tip, tip.width / 2, tip.height / 2), await app.pointOf('Unlocked'));
  await app.expectEdges([
    ...TURNSTILE_EDGES.slice(0, 2),
    'Unlocked -- coin / none\npush / free -> Unlocked',
  ]);
});

test('a marquee selects, and the selection is copied and pasted', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const [locked, unlocked] = [await app.pointOf('Locked'), await app.pointOf('Unlocked')];
  await page.keyboard.down('Shift');
  await app.drag(shifted(locked, -60, -180), shifted(unlocked, 60, 150));
  await page.keyboard.up('Shift');
  await app.expectLabels('node.selected', ['Locked', 'Unlocked']);
  await page.keyboard.press('ControlOrMeta+c');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('Unlocked');
  await page.keyboard.press('ControlOrMeta+v');
  await app.expectLabels('node.selected', ['Locked 2', 'Unlocked 2']);

  const { x, y } = await app.pointOf('Locked 2');
  await page.keyboard.press('Escape');
  await page.mouse.click(x, y, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Make initial' }).click();
  await app.tab('Analyse').click();
  await app.button('Remove unreachable states').first().click();
  await app.expectLabels('node.state', ['Locked 2', 'Unlocked 2']);
  await app.choose('Edit', 'Shortcuts');
  await expect(page.getByRole('dialog')).toContainText('Add a self-loop');
});

test('undoing a state ends the transition that was being drawn from it', async ({ app, page }) => {
  await app.button('+ State').click();
  await app.enter('X');
  for (const key of ['c', 'ControlOrMeta+z', 'Enter']) await page.keyboard.press(key);
  await app.expectLabels('node.state', ['Locked', 'Unlocked']);
  await expect(page.locator('.inline-input')).toBeHidden();
});
