import { range } from '../../collections';
import { entryAt, faultsBetween, outputCountOf, plant, type Fault } from '../../machine/faults';
import { blankTable, copyOf, definedCells, type Mealy, type State } from '../../machine/mealy';
import type { Random } from '../../random';

/** What each class changes: an output (o), a target (t) or both (b), on distinct transitions. */
export const FAULT_CLASSES = [
  'o',
  't',
  'oo',
  'tt',
  'ot',
  'b',
  'bb',
  'oot',
  'oott',
  'ooott',
] as const;

export type FaultClass = (typeof FAULT_CLASSES)[number];

/** A machine, told by how it differs from the specification. */
export interface Mutant {
  readonly faultClass: FaultClass;
  /** The submachine that it differs from, if the specification is not one machine. */
  readonly base?: Mealy;
  /** The state that each extra state is a copy of. */
  readonly clones: readonly State[];
  readonly changes: readonly Fault[];
}

export function machineOf(
  mealy: Mealy,
  { clones, changes }: Pick<Mutant, 'clones' | 'changes'>,
): Mealy {
  const { stateCount, inputCount, initial } = mealy;
  const machine = blankTable(stateCount + clones.length, inputCount, initial);
  for (const column of ['next', 'output'] as const) {
    machine[column].set(mealy[column]);
    clones.forEach((original, index) => {
      const row = original * inputCount;
      machine[column].copyWithin((stateCount + index) * inputCount, row, row + inputCount);
    });
  }
  for (const change of changes) plant(machine, change);
  return machine;
}

/** Splits states and then plants the faults of a class; undefined if the machine is too small. */
export function drawMutant(
  mealy: Mealy,
  faultClass: FaultClass,
  extra: number,
  random: Random,
): Mutant | undefined {
  const clones = range(extra).map(() => random.below(mealy.stateCount));
  const copy = machineOf(mealy, { clones, changes: [] });
  const machine = copyOf(copy);
  clones.forEach((original, index) => {
    machine.next.forEach((target, cell) => {
      if (target === original && random.below(2) === 0)
        machine.next[cell] = mealy.stateCount + index;
    });
  });
  const cells = definedCells(machine);
  if (cells.length < faultClass.length) return undefined;
  if (machine.stateCount === 1 && /[tb]/.test(faultClass)) return undefined;
  const outputCount = outputCountOf(mealy);
  for (const kind of faultClass) {
    const [cell] = cells.splice(random.below(cells.length), 1);
    if (kind !== 't') machine.output[cell] = random.belowExcept(outputCount, machine.output[cell]);
    if (kind !== 'o')
      machine.next[cell] = random.belowExcept(machine.stateCount, machine.next[cell]);
  }
  return { faultClass, clones, changes: faultsBetween(copy, machine) };
}

/** The mutants with another output in a cell, and then those with another target. */
export function* singleFaultsAt(
  mealy: Mealy,
  cell: number,
  outputCount: number,
): Generator<Mutant> {
  const right = entryAt(mealy, cell);
  for (let output = 0; output < outputCount; output++) {
    if (output !== right.output)
      yield { faultClass: 'o', clones: [], changes: [{ ...right, output }] };
  }
  for (let target = 0; target < mealy.stateCount; target++) {
    if (target !== right.target)
      yield { faultClass: 't', clones: [], changes: [{ ...right, target }] };
  }
}
