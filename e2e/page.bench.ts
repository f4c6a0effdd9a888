// How responsive the page is: CORPUS=FOLDER npm run bench:page. It measures, and asserts no time.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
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

function watchTasks() {
  window.longestTask = 0;
  window.taskWatch ??= new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      window.longestTask = Math.max(window.longestTask, duration);
  });
  window.taskWatch.observe({ type: 'longtask' });
}

/** The browser reports only tasks of 50 ms or more. */
async function timeTasks(page, name, action) {
  await page.waitForTimeout(SETTLE_MS);
  await page.evaluate(watchTasks);
  const started = performance.now();
  await action();
  const took = performance.now() - started;
  await page.waitForTimeout(SETTLE_MS);
  console.log(
    `${name}: ${took.toFixed(0)} ms, longest task ${(await page.evaluate(() => window.longestTask)).toFixed(0)} ms`,
  );
}

for (const name of ['ssh-DropBear.dot', 'tcp-tcp_server_bsd_trans.dot']) {
  test(`working on ${name}`, async ({ app, page }) => {
    const next = async () => {
      for (let step = 0; step < 30; step++) await page.keyboard.press('ArrowRight');
    };
    await app.load(name, readFileSync(model(name)));
    await expect(page.locator('.stage[aria-busy=true]')).toHaveCount(0);
    await timeTasks(page, `${name}: generate`, async () => {
      await app.method.selectOption('spyh');
      await app.button('See the proof').waitFor();
    });
    await timeTasks(page, `${name}: step`, () => app.button('Start').click().then(next));
    await timeTasks(page, `${name}: search`, async () => {
      await app.method.selectOption('shortest');
      await app.button('Keep searching').waitFor();
    });
    await timeTasks(page, `${name}: check`, async () => {
      await app.button('See the proof').click();
      await page.getByText('✓ Complete', { exact: true }).last().waitFor();
      await app.button('Next').waitFor();
    });
    await timeTasks(page, `${name}: diagnose`, async () => {
      await app.tab('Diagnose').click();
      await app.button('Find the fault').click();
      await page.getByText('Located and confirmed').waitFor();
    });
  });
}

test('generating for 3,410 states, and cancelling', async ({ app, page }) => {
  await page.locator('.top-bar input[type=file]').setInputFiles(model('esm-Mealy_3410_esm.fsm'));
  await page.getByText('Too large to draw whole').waitFor();
  await app.extraStates.fill('0');
  await page.getByText(/^Generating about/).waitFor();
  const cancelled = await page.evaluate(async () => {
    const started = performance.now();
    [...document.querySelectorAll('button')]
      .find(({ textContent }) => textContent === 'Cancel')
      .click();
    while (!document.body.textContent.includes('Cancelled.'))
      await new Promise(requestAnimationFrame);
    return performance.now() - started;
  });
  console.log(`Cancel: ${cancelled.toFixed(0)} ms`);
  await timeTasks(page, 'Generate for 3,410 states', async () => {
    await app.button('Generate').click();
    await app.totals.waitFor();
  });
});

test('opening, generating and cancelling a hundred times', async ({ app, page }) => {
  test.setTimeout(900_000);
  page.setDefaultTimeout(30_000);
  const protocol = await page.context().newCDPSession(page);
  const content = readFileSync(model('ssh-DropBear.dot'));
  for (let round = 1; round <= 100; round++) {
    await app.openAndCancel(`round ${round}.dot`, content, 4);
    if (round !== 5 && round % 25 !== 0) continue;
    await protocol.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await protocol.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await protocol.send('Memory.getDOMCounters');
    const [heap, arrays] = [usedSize, backingStorageSize].map((bytes) => (bytes / 1e6).toFixed(1));
    console.log(
      `Round ${round}: ${page.workers().length} workers, ${heap} MB of heap, ${arrays} MB of arrays, ${nodes} nodes, ${jsEventListeners} listeners`,
    );
  }
});
