import { chromium } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const VARIABLE = 'FSM_WORKBENCH_BROWSER';
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe'];
const PACKED = resolve('node_modules/@sparticuz/chromium/bin');
const UNPACKED = resolve('node_modules/.cache/chromium');

/** Launch options for the first browser to be found. The tests fail without one; they never skip. */
export function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const executablePath =
    process.env[VARIABLE] ||
    [chromium.executablePath(), ...onPath].find((path) => existsSync(path));
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  throw new Error(
    `No browser found. Run "npx playwright install chromium", or set ${VARIABLE} to the path of Chrome.`,
  );
}

/** The Chromium inside an npm package, with its own libraries, so that nothing is downloaded. */
function packagedBrowser() {
  const executablePath = join(UNPACKED, 'chromium');
  if (!existsSync(executablePath)) unpack(executablePath);
  const env = { ...process.env, LD_LIBRARY_PATH: join(UNPACKED, 'lib'), FONTCONFIG_PATH: UNPACKED };
  return { executablePath, env };
}

function unpack(executablePath) {
  const inflated = (name) => brotliDecompressSync(readFileSync(join(PACKED, `${name}.br`)));
  mkdirSync(UNPACKED, { recursive: true });
  for (const archive of ['al2023', 'swiftshader', 'fonts']) {
    execFileSync('tar', ['-xf', '-', '-C', UNPACKED], { input: inflated(`${archive}.tar`) });
  }
  const fonts = [join(UNPACKED, 'fonts'), '/usr/share/fonts'].map((dir) => `<dir>${dir}</dir>`);
  const cache = `<cachedir>${join(UNPACKED, 'font-cache')}</cachedir>`;
  writeFileSync(join(UNPACKED, 'fonts.conf'), `<fontconfig>${fonts.join('')}${cache}</fontconfig>`);
  // Written last, so that its presence shows that all is there.
  writeFileSync(executablePath, inflated('chromium'), { mode: 0o755 });
}
