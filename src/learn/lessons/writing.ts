/** What lessons are written with: their markup, and figures from the core. */
import { check } from '../../core/check/check';
import { emptyProblem, withTests, type Problem } from '../../core/check/problem';
import { generate } from '../../core/generate/generate';
import type { GenerateRequest } from '../../core/generate/plan';
import { compile, toMealy } from '../../core/machine/compile';
import { withChanges } from '../../core/machine/edit';
import { responseTo, type Word } from '../../core/machine/mealy';
import { testsIn, wordOf } from '../../core/suite/paths';
import type { Term } from '../../explain/glossary';
import {
  figure,
  sequence,
  stateNamed,
  strong,
  term,
  type Fragment,
  type Text,
} from '../../explain/text';
import type { WorkbenchDocument } from '../../formats/document/document';
import {
  DEFAULT_SETUP,
  type DiagnosisSetup,
  type PlantedFault,
} from '../../formats/document/setup';
import type { Example, Row } from '../example';

const MARKUP = /(\{[^}]*\}|<[^>]*>|\[[^\]]*\]|\*[^*]*\*)/;

/** {State}, <some inputs>, [term], [term|as it reads here] and *strong*. For our own text alone. */
export function prose(literals: TemplateStringsArray, ...values: (string | number)[]): Text {
  const text = String.raw(
    { raw: literals },
    ...values.map((value) => (typeof value === 'number' ? figure(value) : value)),
  );
  return text.replace(/\s+/g, ' ').split(MARKUP).filter(Boolean).map(fragmentOf);
}

function fragmentOf(part: string): Fragment {
  const inner = part.slice(1, -1);
  const [name, shown] = inner.split('|');
  const makers: Record<string, (() => Fragment) | undefined> = {
    '{': () => stateNamed(inner),
    '<': () => sequence(inner.split(' ')),
    '[': () => term(name as Term, shown),
    '*': () => strong(inner),
  };
  return makers[part[0]]?.() ?? part;
}

function wordIn({ machine }: Example, text: string): Word {
  return text.split(' ').map((input) => machine.inputs.indexOf(input));
}

/** The outputs, separated by spaces. */
export function answerOf(example: Example, inputs: string, from?: string): string {
  const machine = compile(example.machine);
  const { names, initial } = machine;
  return responseTo(
    toMealy(machine),
    from ? names.states.indexOf(from) : initial,
    wordIn(example, inputs),
  )
    .map((output) => names.outputs[output])
    .join(' ');
}

export interface Sized {
  readonly tests: number;
  readonly inputs: number;
  readonly length: number;
  readonly lines: readonly string[];
}

export function suiteOf({ machine }: Example, request: GenerateRequest): Sized {
  const suite = generate(compile(machine), request);
  if ('refusal' in suite)
    throw new RangeError(`A lesson's suite was refused: ${suite.refusal.kind}`);
  const { tests, inputs } = suite.size;
  const lines = Array.from(testsIn(suite), (end) =>
    wordOf(suite.tree, end)
      .map((input) => machine.inputs[input])
      .join(' '),
  );
  return { tests, inputs, length: tests + inputs, lines };
}

export function isComplete(example: Example, tests: readonly string[], extra = 0): boolean {
  const empty = emptyProblem(compile(example.machine), { extra }) as Problem;
  return (
    check(
      withTests(
        empty,
        tests.map((test) => wordIn(example, test)),
      ),
    ).verdict === 'complete'
  );
}

function faultsOf({ machine }: Example, rows: readonly Row[]): PlantedFault[] {
  const idOf = (name: string): number =>
    machine.states.find((state) => state.name === name)?.id ?? 0;
  return rows.map(([from, input, output, to]) => ({
    from: idOf(from),
    input,
    output,
    to: idOf(to),
  }));
}

/** The example with these transitions in place of its own. */
export function changed(example: Example, ...rows: Row[]): Example {
  return { ...example, machine: withChanges(example.machine, faultsOf(example, rows)) };
}

export function passes(example: Example, faulty: Example, tests: readonly string[]): boolean {
  return tests.every((test) => answerOf(example, test) === answerOf(faulty, test));
}

/** For a scene in which Run and Diagnose have a copy with these faults. */
export function planting(
  example: Example,
  rows: readonly Row[],
  diagnosis: Partial<DiagnosisSetup> = {},
): Partial<WorkbenchDocument> {
  const implementation = {
    ...DEFAULT_SETUP.implementation,
    kind: 'planted',
    planted: faultsOf(example, rows),
  } as const;
  return {
    setup: {
      ...DEFAULT_SETUP,
      implementation,
      diagnosis: { ...DEFAULT_SETUP.diagnosis, ...diagnosis },
    },
  };
}

export const YES_OR_NO = ['Yes', 'No'];

export const yesIf = (holds: boolean): number => (holds ? 0 : 1);

export const VIEWS = {
  simulate: { workTab: 'analyse', innerTab: 'simulate' },
  separate: { workTab: 'analyse', innerTab: 'separate' },
  identify: { workTab: 'analyse', innerTab: 'identify' },
  generate: { workTab: 'generate' },
  check: { workTab: 'check' },
  run: { workTab: 'run' },
  diagnose: { workTab: 'diagnose' },
  compare: { workTab: 'compare' },
} as const;
