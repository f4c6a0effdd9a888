import { machineToNames } from '../../core/machine/model';
import { MACHINE_FORMAT, MACHINE_VERSION } from '../json/write';
import { edgeKey, type Viewpoint, type WorkbenchDocument } from './document';

export const BACKUP_FORMAT = 'fsm-workbench/backup';
export const BACKUP_VERSION = 1;

/**
 * A document is a machine file with one more key, so that whatever reads machines reads it too.
 * The same text is stored in the browser, downloaded, and packed into links.
 */
export function serialiseDocument(source: WorkbenchDocument, view?: Viewpoint): string {
  const { name, machine, layout, text, suites, settings, setup, baseline, family } = source;
  const keys = new Set(
    layout.routes.size + layout.bends.size > 0 ? machine.transitions.map(edgeKey) : [],
  );
  const inUse = <Value>(byEdge: ReadonlyMap<string, Value>): Record<string, Value> =>
    Object.fromEntries([...byEdge].filter(([key]) => keys.has(key)));
  return JSON.stringify({
    format: MACHINE_FORMAT,
    version: MACHINE_VERSION,
    ...machineToNames(machine),
    states: machine.states.map(({ id, name }) => ({ name, ...layout.positions.get(id) })),
    document: {
      name,
      stateIds: machine.states.map(({ id }) => id),
      layout: {
        routes: inUse(layout.routes),
        bends: inUse(layout.bends),
        isAutomatic: layout.isAutomatic,
      },
      text,
      suites,
      settings,
      setup,
      baseline,
      family,
      view,
    },
  });
}

/** Documents go in as the text that was stored, so that even a damaged one is backed up. */
export function serialiseBackup(documents: readonly string[]): string {
  return JSON.stringify({ format: BACKUP_FORMAT, version: BACKUP_VERSION, documents }, null, 2);
}
