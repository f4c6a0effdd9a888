/** Reads the suspects off the place at which a DD suite first fails. It assumes one fault. */
import { distinct, NONE } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import { testListOf, wordsOf } from '../../execute/test-list';
import type { Suite } from '../../generate/generate';
import { cellOf, cellsAlong, type Mealy } from '../../machine/mealy';
import { legAt, legsUpTo, ROLES, type Leg, type PartKind, type Script } from '../../suite/script';
import type { NumberedRun } from '../facts';
import type { Investigation } from '../investigation';

export interface Resolution {
  /** It is cut after the failure, and so are its legs. */
  readonly run: NumberedRun;
  readonly legs: readonly Leg[];
  readonly part: PartKind;
  /** `broken`: with one fault, the test could not have failed here. */
  readonly reading: 'output' | 'target' | 'phase-1' | 'uio-path' | 'broken';
  readonly cells: readonly number[];
  /** The transitions that the tests before have shown to be right. */
  readonly trusted: readonly number[];
}

interface ScriptedTest {
  readonly legs: readonly Leg[];
  readonly part: PartKind;
}

export function* firstResolution(
  investigation: Investigation,
  suite: Suite,
): Experiment<Resolution | undefined> {
  const { mealy } = investigation;
  const tests = suite.script ? scriptedTests(suite, suite.script) : [];
  investigation.upcoming = wordsOf(testListOf(suite));
  for (const [index, { legs, part }] of tests.entries()) {
    const { passes, inputs, outputs } = yield* investigation.tryOn(
      mealy,
      legs.flatMap(({ word }) => word),
    );
    if (passes) continue;
    const failed = { part, legs: legsUpTo(legs, inputs.length) };
    const { reading, cells } = readFailure(suite, failed);
    const trusted = trustedBy(suite, [...tests.slice(0, index), failed]).filter(
      (cell) => !cells.includes(cell),
    );
    return { ...failed, run: { inputs, outputs, number: index + 1 }, reading, cells, trusted };
  }
  return undefined;
}

function scriptedTests({ tree }: Suite, script: Script): ScriptedTest[] {
  const tests: { legs: Leg[]; part: PartKind }[] = [];
  script.role.forEach((role, index) => {
    const part = script.parts.findLast(({ firstLeg }) => firstLeg <= index)?.kind ?? 'tour';
    if (ROLES[role] === 'reset') tests.push({ legs: [], part });
    tests[tests.length - 1].legs.push(legAt(script, tree, index));
  });
  return tests.filter(({ legs }) => legs.length > 1);
}

function readFailure(
  suite: Suite,
  { legs, part }: ScriptedTest,
): Pick<Resolution, 'reading' | 'cells'> {
  const { mealy } = suite.specification;
  const last = legs[legs.length - 1];
  const tested = legs.findLast(({ role }) => role === 'tested');
  if (part === 'identification') return readPhaseOne(suite, legs);
  if (!tested || last.role === 'transfer') return { reading: 'broken', cells: [] };
  if (part === 'uio-ends') return { reading: 'uio-path', cells: distinct(cellsOf(mealy, tested)) };
  return { reading: last === tested ? 'output' : 'target', cells: cellsOf(mealy, tested) };
}

/** The transition under test is the last edge of the tree on the way, of which the root has none. */
function readPhaseOne(suite: Suite, legs: readonly Leg[]): Pick<Resolution, 'reading' | 'cells'> {
  const { mealy } = suite.specification;
  const edge = legs
    .filter(({ role }) => role === 'transfer')
    .flatMap((leg) => cellsOf(mealy, leg))
    .slice(-1);
  const last = legs[legs.length - 1];
  if (last.role === 'transfer') return { reading: 'output', cells: edge };
  return { reading: 'phase-1', cells: distinct([...edge, ...cellsOf(mealy, last)]) };
}

/** After phase 1 that is the tree, and then each transition whose test has passed. */
function trustedBy(
  { specification: { mealy }, cover }: Suite,
  tests: readonly ScriptedTest[],
): number[] {
  const later = tests.filter(({ part }) => part !== 'identification');
  if (later.length === 0) return [];
  const tree = cover.order
    .filter((state) => cover.parent[state] !== NONE)
    .map((state) => cellOf(mealy, cover.parent[state], cover.input[state]));
  const tested = later
    .filter(({ part }) => part !== 'uio-ends')
    .flatMap(({ legs }) => legs.filter(({ role }) => role === 'tested'));
  return distinct([...tree, ...tested.flatMap((leg) => cellsOf(mealy, leg))]);
}

function cellsOf(mealy: Mealy, { from, word }: Leg): number[] {
  return cellsAlong(mealy, from, word);
}
