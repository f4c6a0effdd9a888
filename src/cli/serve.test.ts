import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { COMMAND, runCommand } from '../testing/command';

let server, port;

beforeAll(async () => {
  server = spawn(process.execPath, [COMMAND, '--port', '0', '--no-open']);
  // It prints the address that it is bound to.
  [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
});
afterAll(() => server.kill());

/** Unlike `fetch`, this sends the path as it is written. */
async function request(path) {
  const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
  return response.resume();
}

it('serves the app under its policy, with the notices', async () => {
  const { statusCode, headers } = await request('/');
  expect([statusCode, headers['content-security-policy']]).toEqual([
    200,
    expect.stringContaining("default-src 'self'"),
  ]);
  const notices = await (await fetch(`http://127.0.0.1:${port}/third-party-notices.txt`)).text();
  for (const name of ['react-dom', 'Graphviz', 'papaparse', 'jetbrains-mono', 'workbox-core'])
    expect(notices).toContain(name);
});

it.each([
  '/../cli/main.js',
  '/%2e%2e/cli/main.js',
  '/assets/..%2f..%2f..%2fpackage.json',
  '/..\\cli\\main.js',
  '/package.json',
  '/%zz',
  '/%00',
])('serves nothing for %s, and goes on', async (path) => {
  expect((await request(path)).statusCode).toBe(404);
  expect((await request('/')).statusCode).toBe(200);
});

it('explains a busy port', () => {
  const { status, stderr } = runCommand(['serve', '--port', port]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/it is in use; choose another/)]);
});
