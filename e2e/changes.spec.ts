import { fixtureText } from '../src/testing/fixtures';
import { expect, test } from './support/test';

const banner = (page) => page.locator('.work-head .banner').first();

async function pickFile(page, name, content) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'A file' }).click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

test('marks a baseline, changes the machine, and tests only that', async ({ app, page }) => {
  await app.choose('Examples', /^Coffee machine/);
  await expect(app.status).toContainText('3 states');
  await app.button('Baseline').click();
  await app.button('Mark the present machine').click();
  await app.rename('Paid', 'Ready');
  await app.button('Test only what changed').click();
  await expect(page.locator('.baseline-bar')).toContainText('nothing has changed');
  await expect(banner(page)).toContainText('No tests are needed');

  await app.rename('brew / beep', 'brew / wait');
  await page.keyboard.press('Escape');
  await app.expectLabels('edge.changed', ['~brew/wait']);
  await expect(banner(page)).toContainText(/assuming.*Case 1.*saves \d+%/);
  await app.clickOn('cancel / refund');
  await page.keyboard.press('Delete');
  await app.expectLabels('edge.ghost', ['− cancel / refund']);

  await expect(page.locator('.save-status')).toHaveText('Saved in this browser');
  await page.reload();
  await expect(page.locator('.baseline-bar')).toContainText(
    '1 transition changed (output), 1 transition removed',
  );
  await app.button('Check it').click();
  await expect(page.locator('.verdict')).toContainText(/✓ Complete.*assuming/);
  await page.getByRole('checkbox', { name: 'Only the changes were touched' }).uncheck();
  await expect(page.locator('.verdict')).toContainText('Incomplete');
});

test('takes an older file as the baseline, and draws the implementation that swaps two states', async ({
  app,
  page,
}) => {
  const machine = fixtureText('retesting/case3-swap-spec.dot');
  await app.load('swap.dot', machine);
  await app.method.selectOption('retest');
  await pickFile(
    page,
    'old.dot',
    machine
      .replace(/(s[234]) -> s\d \[label="a\/\w"/g, '$1 -> $1 [label="a/was $1"')
      .replace(/}\s*$/, 's2 -> s3 [label="c/x"]; s3 -> s4 [label="c/x"] }'),
  );
  await expect(banner(page)).toContainText('Case 3');
  await app.tab('Check').click();
  const chooser = page.waitForEvent('filechooser');
  await app.button('Import').click();
  await (
    await chooser
  ).setFiles({
    name: 'few.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(fixtureText('retesting/case3-swap-modified-only.txt')),
  });
  await page.getByRole('checkbox', { name: 'Only the changes were touched' }).check();
  await expect(page.locator('.verdict')).toContainText('swaps the roles of s3 and s4');
  await expect(page.locator('.witness-graph')).toBeVisible();
});

test('reuses tests across a family, and adds a product to it', async ({ app, page }) => {
  await app.choose('Examples', /^Lamp family/);
  const rows = page.getByRole('table', { name: 'Products' }).getByRole('row');
  await expect(rows.nth(3)).toContainText(/Night light.*Complete/);
  await expect(page.locator('.reused-tests')).toContainText('~glow');
  await app.button('Dimmer').click();
  await expect(page.locator('.to-write', { hasText: 'dim' }).first()).toBeVisible();

  await pickFile(page, 'switch', 'Off power on On\nOn power off Off\n');
  await expect(rows.nth(4)).toContainText(/switch.*Complete/);
  await app.button('switch').click();
  await expect(page.locator('.reused-tests')).toContainText('dropped');
  await app.button('Keep the whole pool').click();
  await expect(page.getByRole('combobox', { name: 'Suite' })).toHaveValue('Pool');
});

test('follows a hidden message, covers local faults and locates one', async ({ app, page }) => {
  await app.choose('Examples', /^Sender and receiver/);
  await app.button('send').click();
  await expect(page.locator('.hops li')).toHaveText([
    /Sender.*data to Receiver/,
    /Receiver.*ack to Sender/,
    /answers sent/,
  ]);
  await page.locator('.hops button').nth(1).click();
  await expect(page.locator('.message-token')).toHaveText('ack');
  await app.expectLabels('edge.stressed', ['data / ack']);

  await app.tab('Generate').click();
  await expect(page.locator('.work-head')).toContainText(
    /can have up to 4.*Its length is about \d+/,
  );
  await app.button('Cover all 4 states').click();
  await expect(banner(page)).toContainText('at most 4 states');
  await app.method.selectOption('local-faults');
  await expect(banner(page)).toContainText('every single fault');

  await app.tab('Diagnose').click();
  await page.getByRole('combobox', { name: 'Implementation' }).selectOption('planted');
  await page.getByRole('combobox', { name: 'State' }).selectOption({ label: 'Full' });
  await page.getByRole('combobox', { name: 'Input' }).selectOption({ label: 'read' });
  await page.getByRole('combobox', { name: 'Target in the copy' }).selectOption({ label: 'Full' });
  await app.button('Find the fault').click();
  await expect(page.locator('.verdict')).toContainText(
    /Located and confirmed.*Receiver: On read, Full goes to Full instead of Empty/,
  );
});

test('builds a system from two files, says what is wrong with it, and shares it', async ({
  app,
  page,
}) => {
  await app.load('M1.dot', fixtureText('communicating/spec-m1.dot'));
  await app.tab('Components').click();
  await pickFile(page, 'twin', fixtureText('communicating/spec-m1.dot'));
  await expect(banner(page)).toContainText('a is an input of M1 and twin');
  await app.button('Remove twin').click();
  await pickFile(page, 'echo', 'q -- c / b -> q\nq -- y / b -> q');
  await expect(banner(page)).toContainText('causes a livelock');
  await app.button('Undo').click();
  await pickFile(page, 'M2', fixtureText('communicating/spec-m2.dot'));
  await expect(app.status).toContainText('product: 2 states · 4 inputs');
  await page.getByRole('checkbox', { name: 'b', exact: true }).uncheck();

  await app.button('Share').click();
  const link = page.getByRole('textbox', { name: 'Link' });
  await expect(link).toHaveValue(/#/);
  await page.goto(await link.inputValue());
  await page.reload();
  await expect(app.status).toContainText('2 components · product: 2 states · 3 inputs');
});
