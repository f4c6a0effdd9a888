// How responsive the page is: CORPUS=FOLDER npm run bench:page. It measures, and asserts no time.
import { mkdirSync, readFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from './support/test';

const model = (name) => join(process.env.CORPUS ?? '.', 'models', name);
const SETTLE_MS = 600;

function watchFrames() {
  const state = (window.frameWatch = { gaps: [], last: performance.now() });
  const tick = () => {
    state.gaps.push(performance.now() - state.last);
    state.last = performance.now();
    if (window.frameWatch === state) requestAnimationFrame(tick);
  };
  requestAnimationFrame(tick);
}

async function measure(page, name, action) {
  await page.evaluate(watchFrames);
  const started = performance.now();
  await action();
  const took = performance.now() - started;
  const during = await page.evaluate(() => window.frameWatch.gaps.length);
  await page.waitForTimeout(SETTLE_MS);
  const longest = await page.evaluate(() => Math.max(...window.frameWatch.gaps));
  const figures = `${took.toFixed(0)} ms, ${((1000 * during) / took).toFixed(0)} frames/s`;
  console.log(`${name}: ${figures}, longest frame ${longest.toFixed(0)} ms`);
}

test('a tree of a million nodes', async ({ app, page }) => {
  await app.method.selectOption('hsi');
  await app.extraStates.fill('17');
  await expect(app.totals).toContainText('393,216 tests');
  await expect(app.tree).toHaveAttribute('aria-busy', 'false');
  await app.tree.hover();
  const scroll = async (pixels) => {
    for (let turn = 0; turn < 60; turn++) await page.mouse.wheel(0, pixels);
  };
  await measure(page, 'Scroll a million nodes', () => scroll(300));
  await app.button('Fit the tree').click();
  await app.tree.hover();
  await measure(page, 'Scroll them zoomed out', () => scroll(2));
});

test('editing 113 states', async ({ app, page }) => {
  await app.open('dtls.dot', readFileSync(model('dtls-jsse-12_rsa_cert_req.dot')));
  await expect(page.getByText('at most 114 states').first()).toBeVisible();
  await measure(page, 'Rename, in Focus', () => app.rename('s2', 'second'));
  await app.button('Focus').click();
  await app.pointOf('s20 ↻1');
  await measure(page, 'Zoom to a state of the whole graph', () =>
    page.getByLabel('Find a state').fill('s20'),
  );
  const from = await app.pointOf('s20 ↻1');
  await measure(page, 'Drag it', async () => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + 90, from.y - 90, { steps: 45 });
    await page.mouse.up();
  });
  await measure(page, 'Delete it', () => page.keyboard.press('Delete'));
  await app.tab('Text').click();
  await page.locator('.view-line').nth(5).click();
  await page.keyboard.press('End');
  await measure(page, 'Type in the text', () => page.keyboard.type('abcdefgh', { delay: 120 }));
});

for (const format of ['fsm', 'dot']) {
  test(`opening 3,410 states as ${format}`, async ({ app, page }, { outputDir }) => {
    let path = model('esm-Mealy_3410_esm.fsm');
    if (format === 'dot') {
      mkdirSync(outputDir, { recursive: true });
      execFileSync(process.execPath, [
        'dist/cli/main.js',
        'convert',
        path,
        '--to',
        'dot',
        '-o',
        join(outputDir, 'large.dot'),
      ]);
      path = join(outputDir, 'large.dot');
    }
    await expect(app.totals).toBeVisible();
    await measure(page, `Open 3,410 states as ${format}`, async () => {
      await page.locator('.top-bar input[type=file]').setInputFiles(path);
      await page.getByText('Too large to draw whole').waitFor();
    });
  });
}
