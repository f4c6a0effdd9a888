/** A suite that is complete for single local faults: it holds a test for each mutant that no earlier test exposes. */
import { Meter } from '../budget';
import { NONE } from '../collections';
import type { StandaloneMethod } from '../generate/method';
import { stateCover } from '../identify/cover';
import { searchPairs } from '../machine/compare';
import { toMealy } from '../machine/compile';
import type { Fault } from '../machine/faults';
import { definedCells, type Word } from '../machine/mealy';
import { firstDifference } from '../machine/words';
import type { TreeSize } from '../recorder';
import { minimalSpecification } from '../suite/specification';
import { ROOT, TestTree } from '../suite/tree';
import { productOf } from './product';
import { answersOf, faultsAt, runSystem, type System } from './system';

interface LocalTest {
  /** The fault that it was made for, and how many that it is the first to expose. */
  readonly fault: Fault;
  readonly word: Word;
  exposes: number;
}

export interface LocalTests {
  readonly tests: readonly LocalTest[];
  readonly faults: number;
  /** No test can expose these. */
  readonly invisible: number;
}

export interface LocalEvidence extends LocalTests {
  readonly system: System;
  readonly sizes: readonly TreeSize[];
}

export function testsForLocalFaults(system: System, meter: Meter): LocalTests {
  const { mealy } = productOf(system, meter);
  const tests: (LocalTest & { cells: Set<number>; expected: number[] })[] = [];
  const faults = definedCells(system.table).flatMap((cell) => faultsAt(system, cell));
  let invisible = 0;
  for (const [index, fault] of faults.entries()) {
    meter.report('scoring', index / faults.length);
    const exposing = tests.find(({ cells, word, expected }) => {
      meter.spend(cells.has(fault.cell) ? 200 * word.length : 5);
      return (
        cells.has(fault.cell) && firstDifference(answersOf(system, word, fault), expected) !== NONE
      );
    });
    const word = exposing
      ? undefined
      : searchPairs(mealy, productOf(system, meter, fault).mealy, meter).test;
    if (exposing) exposing.exposes++;
    else if (!word) invisible++;
    else
      tests.push({
        fault,
        word,
        exposes: 1,
        cells: new Set(runSystem(system, word).flatMap(({ cells }) => cells)),
        expected: answersOf(system, word),
      });
  }
  return {
    tests: tests.map(({ fault, word, exposes }) => ({ fault, word, exposes })),
    faults: faults.length,
    invisible,
  };
}

const WORK = 5_000_000_000;

/** The machine that it is given is the system's product. */
export const localFaults: StandaloneMethod = {
  id: 'local-faults',
  name: 'Single local faults',
  citation: 'After Yang and Kim 2019',
  options: [],
  preconditions: [],
  guarantee: () => 'local-faults',
  generate(machine, { system }, { onProgress }) {
    if (!system) return { refusal: { kind: 'no-system' } };
    const meter = new Meter({ work: WORK, onProgress: ({ fraction }) => onProgress?.(fraction) });
    const found = meter.attempt(() => testsForLocalFaults(system, meter));
    onProgress?.(1);
    if (!found) return { refusal: { kind: 'too-many-faults' } };
    const specification = minimalSpecification(toMealy(machine), machine.names);
    const { mealy } = specification;
    const tree = new TestTree(mealy);
    const sizes = found.tests.map(({ word }) => (tree.append(ROOT, word), tree.measures));
    return {
      method: localFaults.id,
      options: {},
      guarantee: 'local-faults',
      specification,
      extra: 0,
      maxStates: mealy.stateCount,
      cover: stateCover(mealy),
      tree: tree.finish(),
      size: tree.measures,
      local: { ...found, system, sizes },
    };
  },
};
