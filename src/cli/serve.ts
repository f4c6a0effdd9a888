import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import open from 'open';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from './security-policy';
import { errorCode, Failure, systemReason } from './failure';
import { warn } from './io';
import { command, wholeNumber } from './options';

const HOST = '127.0.0.1';
/** One that other tools leave alone, since the app's offline copy goes on answering there. */
const USUAL_PORT = 4376;
const ANY_PORT = 0;

export const serveCommand = command(
  'serve',
  `serve the app on ${HOST} (the default)`,
  '--port 8080',
)
  .option('--port <n>', `the port (default: ${USUAL_PORT}, or else any free one)`, wholeNumber)
  .option('--no-open', 'do not open a browser')
  .action(serve);

async function serve(options: { port?: number; open: boolean }): Promise<void> {
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));
  if (!existsSync(site)) throw new Failure('the app is not built; run "npm run build" first');
  const server = createServer(sirv(site, { dev: true, etag: true, setHeaders }));
  if (options.port !== undefined) await listen(server, options.port);
  else await listen(server, USUAL_PORT).catch(() => listen(server, ANY_PORT));

  const bound = server.address() as AddressInfo;
  const address = `http://${bound.address}:${bound.port}/`;
  process.stdout.write(`FSM Workbench is running at ${address}\n`);
  if (options.open && process.stdout.isTTY) {
    await open(address).catch(() => warn('No browser could be opened; visit the address above.'));
  }
}

/** A worker takes its policy from its own response, and not from the page. */
function setHeaders(response: ServerResponse): void {
  response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
  response.setHeader('X-Content-Type-Options', 'nosniff');
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const reason = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : systemReason(error);
    throw new Failure(`cannot listen on port ${port}: ${reason}; choose another with --port`);
  }
}
