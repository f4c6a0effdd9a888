import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from './support/test';

// Every test that uses `app` also fails on a request to another origin, or on a breach of the policy.
test('the policy keeps the page from reaching another origin', async ({ page, site }) => {
  // Without the header, as from a static host, only the page's own policy holds.
  await page.route(site, (route) => route.fulfill({ path: 'dist/app/index.html' }));
  const reached = [];
  const other = createServer((request, response) => {
    reached.push(request.url);
    response.end();
  });
  await once(other.listen(0, '127.0.0.1'), 'listening');
  await page.goto(site);
  const breaches = await page.evaluate(async (address) => {
    const directives = [];
    document.addEventListener('securitypolicyviolation', (e) =>
      directives.push(e.effectiveDirective),
    );
    await Promise.allSettled([
      fetch(address),
      import(address),
      Object.assign(new Image(), { src: address }).decode(),
    ]);
    while (directives.length < 3) await new Promise(requestAnimationFrame);
    return directives.sort();
  }, `http://127.0.0.1:${other.address().port}/`);
  other.close();
  expect(breaches).toEqual(['connect-src', 'img-src', 'script-src-elem']);
  expect(reached).toEqual([]);
});
