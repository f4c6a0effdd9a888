/** A machine of a paper's folder, set up to show one thing. */
import { EMPTY_MACHINE } from '../../core/machine/edit';
import { machineToNames, type Machine } from '../../core/machine/model';
import { completeWithLoops } from '../../core/machine/remedies';
import { addComponent } from '../../core/system/assemble';
import { DEFAULT_SETTINGS, type Settings, type Viewpoint } from '../../formats/document/document';
import {
  DEFAULT_SETUP,
  type DiagnosisSetup,
  type ImplementationSetup,
} from '../../formats/document/setup';
import { dotReader } from '../../formats/dot/read';
import type { Example } from '../example';
import { PAPERS, type Paper } from './papers';

export type Status = 'as printed' | 'reconstructed' | 'a stand-in' | 'our own';

/** Files are named without their folder and extension. Several machine files are the components of a system. */
export interface Showpiece {
  readonly paper: Paper;
  readonly name: string;
  readonly status: Status;
  readonly description: string;
  readonly machine: string | readonly string[];
  /** Whether missing transitions become silent self-loops, as the paper has it. */
  readonly isCompleted?: boolean;
  /** A file, or the tests themselves. */
  readonly suite?: string | readonly string[];
  readonly implementation?: string | readonly string[];
  readonly runs?: string | readonly string[];
  /** "s1 a". The papers' old versions are lost, so the baseline has another output on each. */
  readonly modified?: readonly string[];
  readonly settings?: Partial<Settings>;
  readonly diagnosis?: Partial<DiagnosisSetup>;
  readonly view: Viewpoint;
  /** Words of the result that the description leads one to expect. The browser tests look for it. */
  readonly shows: string;
}

export interface GalleryEntry extends Example {
  readonly citation?: string;
  readonly status?: Status;
}

const FILES = import.meta.glob<string>('../papers/*/*.{dot,txt}', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const SUITE_NAME = 'The tests';

export function entryOf(piece: Showpiece): GalleryEntry {
  const { paper, name, status, description, suite, view } = piece;
  const machine = machineIn(piece, piece.machine);
  const text = suite && linesIn(piece, suite);
  const setup = {
    ...DEFAULT_SETUP,
    implementation: { ...DEFAULT_SETUP.implementation, ...implementationOf(piece) },
    diagnosis: { ...DEFAULT_SETUP.diagnosis, ...piece.diagnosis },
  };
  const extras = {
    settings: { ...DEFAULT_SETTINGS, extra: 0, ...piece.settings },
    suites: text === undefined ? [] : [{ name: SUITE_NAME, text }],
    setup,
    baseline: piece.modified && baselineOf(machine, piece.modified),
  };
  return {
    name,
    status,
    description,
    citation: PAPERS[paper],
    machine,
    extras,
    view: text === undefined ? view : { suite: SUITE_NAME, ...view },
  };
}

function linesIn({ paper }: Showpiece, source: string | readonly string[]): string {
  return typeof source === 'string' ? FILES[`../papers/${paper}/${source}.txt`] : source.join('\n');
}

function machineIn({ paper, isCompleted }: Showpiece, files: string | readonly string[]): Machine {
  const read = (file: string): Machine =>
    dotReader.read(FILES[`../papers/${paper}/${file}.dot`], []).machine;
  if (typeof files !== 'string')
    return files.reduce(
      (system, file, index) => addComponent(system, `M${index + 1}`, read(file)),
      EMPTY_MACHINE,
    );
  return isCompleted ? completeWithLoops(read(files)) : read(files);
}

function implementationOf(piece: Showpiece): Partial<ImplementationSetup> {
  if (piece.runs) return { kind: 'recorded', runs: linesIn(piece, piece.runs) };
  if (!piece.implementation) return {};
  return {
    kind: 'machine',
    other: {
      name: 'the example’s implementation',
      machine: machineToNames(machineIn(piece, piece.implementation)),
    },
  };
}

function baselineOf(machine: Machine, modified: readonly string[]): Machine {
  const names = new Map(machine.states.map(({ id, name }) => [id, name]));
  const transitions = machine.transitions.map((one) =>
    modified.includes(`${names.get(one.from)} ${one.input}`)
      ? { ...one, output: `old ${one.id}` }
      : one,
  );
  return { ...machine, transitions };
}
