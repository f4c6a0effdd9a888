/** The items of the Export menus. The code that writes pictures is fetched when one is asked for. */
import type { Specification } from '../../core/suite/specification';
import type { Tree } from '../../core/suite/tree';
import type { MachineWriter } from '../../formats/format';
import { SUITE_WRITERS, type SuiteExport, type SuiteWriter } from '../../formats/suites/write';
import { MACHINE_WRITERS } from '../../formats/writers';
import { downloadCurrent } from '../documents/saving';
import { download, gather } from '../shared/browser/download';
import type { MenuItem } from '../shared/controls/Menu';
import { currentDocument } from '../stores/document';
import { notify, notifyIfSlow } from '../stores/notices';
import { currentTested } from '../stores/tested';

const TOPIC = 'export';
const PICTURE_FORMATS = Object.entries({ svg: 'SVG', png: 'PNG', tikz: 'TikZ' });

/** `write` gives what the format could not hold, which the user is then told. */
function item(label: string, write: () => Promise<string[]> | string[]): MenuItem {
  const run = async (): Promise<void> => {
    try {
      const details = await write();
      notify(
        TOPIC,
        details.length > 0 ? { tone: 'info', title: `Exported: ${label}`, details } : undefined,
      );
    } catch (error) {
      const details = [error instanceof Error ? error.message : String(error)];
      notify(TOPIC, { tone: 'error', title: `Could not export: ${label}`, details });
    }
  };
  return { label, run: () => void run() };
}

function exportMachine(writer: MachineWriter): string[] {
  const { name, machine, layout } = currentDocument();
  if (machine.components && !writer.holdsSystems) return exportProduct(writer);
  download(name, writer.extension, writer.write({ machine, positions: layout.positions }));
  return writer.losses?.(machine) ?? [];
}

function exportProduct(writer: MachineWriter): string[] {
  const machine = currentTested();
  if (machine.states.length === 0)
    throw new Error('this format holds one machine, and the components have no product yet');
  download(currentDocument().name, writer.extension, writer.write({ machine }));
  return [
    'This format holds one machine, so it has the product of the components.',
    ...(writer.losses?.(machine) ?? []),
  ];
}

export const MACHINE_EXPORTS: readonly MenuItem[] = [
  {
    label: 'Document',
    detail: 'With its layout, comments, suites and settings',
    run: downloadCurrent,
  },
  ...PICTURE_FORMATS.map(([id, name]) =>
    item(`Graph as ${name}`, async () => (await import('./pictures')).exportGraph(id)),
  ),
  ...MACHINE_WRITERS.map((writer) =>
    item(`Machine as ${writer.name}`, () => exportMachine(writer)),
  ),
];

export function treeExports(
  tree: Tree,
  specification: Specification,
  nodeCount: number,
): MenuItem[] {
  return PICTURE_FORMATS.map(([id, name]) =>
    item(`Tree as ${name}`, async () =>
      (await import('./pictures')).exportTree(id, tree, specification, nodeCount),
    ),
  );
}

async function exportSuite(suite: SuiteExport, writer: SuiteWriter): Promise<string[]> {
  const name = `${currentDocument().name}-${suite.method}-${suite.maxStates}-states`;
  const wanted = new AbortController();
  const file = await notifyIfSlow(
    TOPIC,
    'Writing the suite…',
    () => wanted.abort(),
    gather(writer.write(suite), wanted.signal),
  );
  if (file) download(name, writer.extension, file);
  return [];
}

export function suiteExports(suite: SuiteExport): MenuItem[] {
  return SUITE_WRITERS.map((writer) => item(writer.name, () => exportSuite(suite, writer)));
}
