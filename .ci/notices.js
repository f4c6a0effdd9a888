// Writes the licences of the packages that a build holds. Vite's own list leaves out workers and fonts.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE = /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;
/** The offline worker is written after the build, from these. */
const OFFLINE = ['core', 'precaching', 'routing', 'strategies'].map(
  (part) => `node_modules/workbox-${part}`,
);

/** What a package holds in compiled form, and has no licence file for. */
const COMPILED_IN = {
  '@viz-js/viz': `This package holds, unchanged and as WebAssembly:
- Graphviz, under the Eclipse Public License (https://graphviz.org/license/). Its source is at
  https://gitlab.com/graphviz/graphviz.
- Expat, under the MIT licence. Copyright (c) 1998-2000 Thai Open Source Software Center Ltd and
  Clark Cooper, and (c) the Expat maintainers. Its source is at https://github.com/libexpat/libexpat.`,
};

function noticeOf(folder) {
  const read = (name) => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  if (typeof license !== 'string' || /GPL/.test(license))
    throw new Error(`${name} cannot be shipped: its licence is ${license}`);
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map(read);
  const credit = texts.length === 0 && author && `By ${author.name ?? author}.`;
  const parts = [`${name} ${version} (${license})`, credit, COMPILED_IN[name], ...texts];
  return parts.filter(Boolean).join('\n\n');
}

/** `collector` is for the builds of workers, which come before `writer` ends the main one. */
export function thirdPartyNotices() {
  const folders = new Set();
  function collect() {
    for (const id of this.getModuleIds()) {
      const folder = PACKAGE.exec(id.replaceAll('\\', '/'))?.[1];
      if (folder && !id.startsWith('\0')) folders.add(folder);
    }
  }
  function write() {
    collect.call(this);
    const isSite = [...this.getModuleIds()].some((id) => id.endsWith('index.html'));
    const notices = [...folders, ...(isSite ? OFFLINE : [])].map(noticeOf).sort();
    const parts = ['FSM Workbench includes the following software.', ...new Set(notices)];
    const source = `${parts.join(`\n\n${'='.repeat(79)}\n`)}\n`;
    this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source });
  }
  return {
    collector: { name: 'collect-notices', generateBundle: collect },
    writer: { name: 'write-notices', generateBundle: write },
  };
}
