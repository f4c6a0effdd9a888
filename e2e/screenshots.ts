// Makes the picture in the README: npm run screenshots
import { expect, test } from './support/test';

test.use({ viewport: { width: 1360, height: 860 }, reducedMotion: 'reduce' });

test('the workbench, in the middle of SPYH', async ({ app, page }) => {
  await app.button('Start').click();
  while (!(await app.narration.innerText()).includes('is proved to end in the same state')) {
    await app.button('Next').click();
  }
  await expect(page.locator('.save-status')).toHaveText('Saved in this browser');
  await app.pointOf('Locked');
  await page.screenshot({ path: 'docs/workbench.png' });
});
