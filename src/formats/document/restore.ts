/** The one way back in for stored documents, downloaded files, backups and links. */
import * as v from 'valibot';
import { ALL_METHODS, AUTO } from '../../core/generate/catalogue';
import { READINGS } from '../../core/identify/reading';
import { withStateIds, type StateId } from '../../core/machine/model';
import { choicesSchema } from '../choices';
import type { MachineFile } from '../format';
import { JsonDocument } from '../json/document';
import { jsonReader } from '../json/read';
import {
  IDENTIFY_PAGES,
  MOST_UIOS,
  newDocument,
  type Viewpoint,
  type WorkbenchDocument,
} from './document';
import { BACKUP_FORMAT, BACKUP_VERSION } from './serialise';
import { count, machineWithIds, namedMachine, setupSchema } from './setup-schema';

export interface Restored {
  readonly document: WorkbenchDocument;
  readonly view?: Viewpoint;
}

const length = v.pipe(v.number(), v.finite('is too large'));
const point = v.object({ x: length, y: length });
const identify = v.partial(
  v.object({
    page: v.picklist(IDENTIFY_PAGES),
    state: v.string(),
    reading: v.picklist(READINGS),
    most: v.pipe(count, v.minValue(1, 'is 0'), v.maxValue(MOST_UIOS, 'is too large')),
    longest: count,
    circuits: v.boolean(),
    innerNodes: v.boolean(),
    extraTest: count,
  }),
);
const extras = v.object({
  document: v.optional(
    v.object({
      name: v.string(),
      stateIds: v.array(count),
      layout: v.object({
        routes: v.record(v.string(), v.object({ points: v.array(point), label: point })),
        bends: v.record(v.string(), length),
        isAutomatic: v.boolean(),
      }),
      text: v.optional(v.string()),
      suites: v.array(v.object({ name: v.string(), text: v.string() })),
      settings: v.object({
        method: v.string(),
        extra: count,
        mostStates: v.optional(count),
        options: v.record(v.string(), v.string()),
        choices: v.optional(choicesSchema),
      }),
      setup: v.optional(setupSchema),
      baseline: v.optional(machineWithIds),
      family: v.optional(v.array(v.object({ name: v.string(), machine: namedMachine }))),
      view: v.optional(
        v.partial(
          v.object({
            machineTab: v.string(),
            workTab: v.string(),
            innerTab: v.string(),
            suite: v.string(),
            trustsRest: v.boolean(),
            identify,
            step: count,
            test: count,
          }),
        ),
      ),
    }),
  ),
});

/** Throws a ReadError if the text is damaged or of a newer version. */
export function restoreDocument(text: string, fallbackName: string): Restored {
  const file = jsonReader.read(text, []);
  const json = new JsonDocument(text);
  const stored = json.as(extras).document;
  if (!stored) return { document: newDocument(fallbackName, file) };

  const { stateIds, layout, view, settings, ...rest } = stored;
  if (new Set(stateIds).size !== file.machine.states.length) {
    throw json.errorAt(['document', 'stateIds'], 'should give each state a number of its own');
  }
  const { machine, positions = new Map() } = renumbered(file, stateIds);
  const [routes, bends] = [
    new Map(Object.entries(layout.routes)),
    new Map(Object.entries(layout.bends)),
  ];
  const method = ALL_METHODS.find(({ id }) => id === settings.method)?.id ?? AUTO;
  return {
    document: {
      ...rest,
      machine,
      layout: { ...layout, positions, routes, bends },
      settings: { ...settings, method },
    },
    view,
  };
}

/** States get back the ids that they had, and with them their colours. */
function renumbered(
  { machine, positions }: MachineFile,
  stateIds: readonly StateId[],
): MachineFile {
  const ids = new Map(machine.states.map(({ id }, index) => [id, stateIds[index]]));
  const idOf = (id: StateId): StateId => ids.get(id) ?? id;

  return {
    machine: withStateIds(machine, idOf),
    positions: positions && new Map([...positions].map(([id, at]) => [idOf(id), at])),
  };
}

export function isBackup(text: string): boolean {
  return /^\s*\{/.test(text) && text.slice(0, 200).includes(`"${BACKUP_FORMAT}"`);
}

/** The stored texts of the documents in a backup. */
export function documentsInBackup(text: string): string[] {
  const json = new JsonDocument(text);
  const { version } = json.as(v.object({ version: v.number() }));
  if (version !== BACKUP_VERSION) {
    throw json.errorAt(['version'], `is ${version}; a newer FSM Workbench wrote this backup`);
  }
  return json.as(v.object({ documents: v.array(v.string()) })).documents;
}
