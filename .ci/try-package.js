// Installs the package outside the checkout, from a tarball and from git, and uses it as the manual says.
import assert from 'node:assert/strict';
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), 'fsm-package-'));
const manual = ['README.md', ...fs.readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => fs.readFileSync(join(root, name), 'utf8'))
  .join('\n');

const blocksOf = (language) =>
  Array.from(
    manual.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')),
    ([, code]) => code,
  );

function shell(command, cwd) {
  return execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function install(name, source) {
  const folder = join(scratch, name);
  const stored = join(root, 'src/testing/fixtures/stored');
  fs.cpSync(join(root, 'docs/examples'), folder, { recursive: true });
  fs.cpSync(join(stored, 'assignment-v1.json'), join(folder, 'week1.assignment.json'));
  fs.cpSync(join(stored, 'answers-v1.json'), join(folder, 'answers/a.json'));
  fs.writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  shell(`npm install --no-audit --no-fund --prefer-offline --loglevel=error "${source}"`, folder);
  const packages = fs.readdirSync(join(folder, 'node_modules')).filter((one) => one[0] !== '.');
  assert.deepEqual(packages, ['fsm-workbench'], 'an install brings no other package');
  return folder;
}

/** Each line ends with 0, or with what its comment says: "exits with 1". */
function tryCommands(folder) {
  const lines = blocksOf('sh').flatMap((code) => code.match(/^fsm-workbench \w.*/gm) ?? []);
  const env = {
    ...process.env,
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH,
  };
  for (const name of ['generate', 'check', 'diagnose'])
    assert(
      lines.some((line) => line.split(' ')[1] === name),
      `the manual shows ${name}`,
    );
  for (const line of lines) {
    const { status, stderr } = spawnSync(line, { cwd: folder, env, shell: true, encoding: 'utf8' });
    assert.equal(status, Number(/exits with (\d)/.exec(line)?.[1] ?? 0), `${line}\n${stderr}`);
  }
}

async function tryServing(folder) {
  const server = spawn(join(folder, 'node_modules/.bin/fsm-workbench'), [
    '--port',
    '0',
    '--no-open',
  ]);
  try {
    const [printed] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const [address] = /http:\S+/.exec(printed);
    const [script] = /assets\/[^"]+\.js/.exec(await (await fetch(address)).text());
    for (const file of [script, 'sw.js', 'third-party-notices.txt'])
      assert((await fetch(address + file)).ok, `${file} is served`);
  } finally {
    server.kill();
  }
}

/** The manual's example prints what its comments say, in Node and once bundled for a browser. */
async function tryLibrary(folder) {
  const example = blocksOf('js').find((code) => code.includes("from 'fsm-workbench'"));
  const expected = example.match(/(?<=; \/\/ ).*/g);
  const printed = (file) =>
    shell(`node ${file}`, folder).trim().split('\n').slice(-expected.length);
  fs.writeFileSync(join(folder, 'example.js'), example);
  assert.deepEqual(printed('example.js'), expected);
  await build({
    root: folder,
    logLevel: 'warn',
    build: {
      lib: { entry: 'example.js', formats: ['es'], fileName: 'bundle' },
      rolldownOptions: { external: ['node:fs'] },
    },
  });
  assert.deepEqual(printed('dist/bundle.js'), expected);
}

function tryTypes(folder) {
  const source = `import { check, generate, readMachine, type Suite } from 'fsm-workbench';
    const suite: Suite = generate(readMachine(''));
    // @ts-expect-error Only a verdict of "incomplete" has a witness.
    check(readMachine(''), suite).witness;`;
  fs.writeFileSync(join(folder, 'typed.ts'), source);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(
    process.execPath,
    [tsc, '--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2022', 'typed.ts'],
    { cwd: folder, encoding: 'utf8' },
  );
  assert.equal(status, 0, stdout);
}

try {
  shell(`npm pack --silent --pack-destination "${scratch}"`, root);
  const sources = {
    tarball: join(scratch, fs.readdirSync(scratch)[0]),
    // This one is the last commit, without what is uncommitted.
    git: `git+${pathToFileURL(root).href}`,
  };
  for (const [name, source] of Object.entries(sources)) {
    const folder = install(name, source);
    tryCommands(folder);
    await tryServing(folder);
    await tryLibrary(folder);
    tryTypes(folder);
    console.log(`The package works when installed from ${name}.`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
