import { readFileSync } from 'node:fs';
import { transferProtocol } from './support/models';
import { expect, test } from './support/test';
import { Workbench } from './support/workbench';

const saved = (page) => expect(page.locator('.save-status')).toHaveText('Saved in this browser');

async function anotherTab(context, address) {
  const page = await context.newPage();
  await page.goto(address);
  return new Workbench(page);
}

async function expectDocuments(app, names) {
  await app.documents.click();
  await expect
    .poll(async () => (await app.page.locator('.document-title strong').allInnerTexts()).sort())
    .toEqual(names);
  await app.page.keyboard.press('Escape');
}

/** Runs in the page: no write to IndexedDB finishes from now on. */
function stallWrites() {
  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (stores, mode) {
    const started = transaction.call(this, stores, mode);
    if (mode === 'readwrite') queueMicrotask(() => started.abort());
    return started;
  };
}

test('documents are renamed, duplicated, deleted with undo, and backed up', async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.method.selectOption('h');
  await app.open('transfer.dot', transferProtocol());
  await expect(app.documents).toHaveText('transfer');
  await app.documents.click();
  await app.button('Rename Turnstile').click();
  await app.enter('Gate');
  await app.button('Duplicate Gate').click();
  await app.button('Delete transfer').click();
  await expect(app.button('Open transfer')).toBeHidden();
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await expect(app.button('Open transfer')).toBeVisible();
  const download = page.waitForEvent('download');
  await app.button('Back up all').click();

  const elsewhere = await anotherTab(await browser.newContext(), site);
  await elsewhere.open('backup.json', readFileSync(await (await download).path()));
  await expect(elsewhere.page.getByText('Added 3 documents')).toBeVisible();
  await expectDocuments(elsewhere, ['Gate', 'Gate copy', 'Turnstile', 'transfer']);
  await elsewhere.documents.click();
  await elsewhere.button('Open Gate copy').click();
  await expect(elsewhere.totals).toHaveText('6 tests 22 inputs');
  await elsewhere.page.context().close();
});

test('a downloaded document opens as a new one', async ({ app }) => {
  await app.rename('Locked', 'Shut');
  await app.open('mine.fsm.json', await app.download('Export', /^Document/));
  await expect(app.documents).toHaveText('Turnstile 2');
  await app.expectLabels('node.state', ['Shut', 'Unlocked']);
});

for (const leaving of ['reload', 'closed tab']) {
  test(`an edit that storage never got is there after a ${leaving}`, async ({
    app,
    page,
    context,
    site,
  }) => {
    await saved(page);
    await page.evaluate(stallWrites);
    await app.rename('Locked', 'Shut');
    await (leaving === 'reload' ? page.reload() : page.close());
    const after = leaving === 'reload' ? app : await anotherTab(context, site);
    await after.expectLabels('node.state', ['Shut', 'Unlocked']);
    await expectDocuments(after, ['Turnstile']);
  });
}

test('a second tab follows the first', async ({ app, page, context, site }) => {
  await saved(page);
  const second = await anotherTab(context, site);
  await second.rename('Locked', 'Shut');
  await expect(page.getByText('updated from another tab')).toBeVisible();
  await app.rename('Unlocked', 'Open');
  await second.expectLabels('node.state', ['Open', 'Shut']);
});

test('two tabs that have not heard from each other keep both versions', async ({
  app,
  page,
  context,
  site,
}) => {
  await saved(page);
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
  const second = await anotherTab(context, site);
  await second.rename('Locked', 'Theirs');
  await saved(second.page);
  await app.rename('Locked', 'Mine');
  await expect(page.getByText('Both versions are kept')).toBeVisible();
  await saved(page);
  for (const [tab, name] of [
    [app, 'Mine'],
    [second, 'Theirs'],
  ]) {
    await tab.page.reload();
    await tab.expectLabels('node.state', [name, 'Unlocked']);
  }
});

const BROKEN_STORAGE = {
  full: () => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
  unavailable: () => {
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get });
  },
};

for (const [condition, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`with storage ${condition}, the app goes on and offers a download`, async ({
    app,
    page,
  }) => {
    await saved(page);
    await page.addInitScript(breakStorage);
    await page.reload();
    await app.rename('Locked', 'Shut');
    await expect(page.getByRole('alert')).toContainText('not being saved');
    await expect(app.totals).toHaveText('5 tests 20 inputs');
    const download = page.waitForEvent('download');
    await app.button('Download').click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain('Shut');
  });
}

const RECORDS = {
  damaged: ['{"format": "fsm-workbench/mach', 'in the JSON'],
  newer: ['{"format": "fsm-workbench/machine", "version": 99}', 'a newer FSM Workbench'],
};

for (const [kind, [record, reason]] of Object.entries(RECORDS)) {
  test(`a ${kind} record is left untouched, and the others open`, async ({ app, page }) => {
    await app.open('transfer.dot', transferProtocol(2));
    await expect(app.documents).toHaveText('transfer');
    // The layout is saved too, and would overwrite the record if it came later.
    await app.pointOf('got0');
    await saved(page);
    const id = await page.evaluate(() => localStorage.getItem('fsm-workbench/open'));
    const access = ([id, text]) =>
      new Promise((resolve) => {
        indexedDB.open('fsm-workbench').onsuccess = ({ target }) => {
          const transaction = target.result.transaction('texts', 'readwrite');
          if (text) transaction.objectStore('texts').put(text, id);
          const reading = transaction.objectStore('texts').get(id);
          transaction.oncomplete = () => resolve(reading.result);
        };
      });
    await page.evaluate(access, [id, record]);
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(reason);
    await app.rename('Locked', 'Shut');
    await saved(page);
    expect(await page.evaluate(access, [id])).toBe(record);
  });
}

test('a link opens a new document at the same tab, method and step; a cut one says so', async ({
  app,
  page,
  context,
}) => {
  await app.method.selectOption('spy');
  await expect(app.narration).toContainText('Every transition is verified');
  await app.tab('Table').click();
  await page.getByRole('slider', { name: 'Step' }).fill('12');
  const narration = await app.narration.innerText();
  await app.button('Share').click();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/#doc1=/);
  const link = await page.getByLabel('Link', { exact: true }).inputValue();

  const reader = await anotherTab(context, link);
  await expect(reader.narration).toHaveText(narration);
  await expect(reader.method).toHaveValue('spy');
  await expect(reader.page.getByRole('grid')).toBeVisible();
  await reader.page.reload();
  await expectDocuments(reader, ['Turnstile', 'Turnstile 2']);
  await reader.page.goto(link.slice(0, -20));
  await expect(reader.page.getByRole('alert')).toContainText('cut off');
});

test('a long link comes with a warning', async ({ app, page }) => {
  await app.open('long.dot', transferProtocol(400));
  await expect(app.status).toContainText('402 states');
  await app.button('Share').click();
  await expect(page.getByText('may cut it off')).toBeVisible();
});

test('a link to another walkthrough opens at its step', async ({ app, page, context }) => {
  await app.button('See the proof').click();
  await page.getByRole('slider', { name: 'Step' }).fill('5');
  await app.button('Share').click();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/#doc1=/);
  const reader = await anotherTab(
    context,
    await page.getByLabel('Link', { exact: true }).inputValue(),
  );
  await expect(reader.page.getByText('Step 5 of')).toBeVisible();
  await expect(reader.tab('Proof')).toBeVisible();
});

test('a name that is still being typed is there after a reload', async ({ app, page }) => {
  await app.button('+ State').click();
  await expect(page.getByLabel('Name of the state')).toBeFocused();
  await page.keyboard.type('Jammed');
  await page.reload();
  await app.expectLabels('node.state', ['Jammed', 'Locked', 'Unlocked']);
});
