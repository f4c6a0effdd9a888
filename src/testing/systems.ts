import { range } from '../core/collections';
import { compile, type CompiledMachine } from '../core/machine/compile';
import { withoutStrays } from '../core/machine/components';
import { machineFromNames, machineToNames, type Machine } from '../core/machine/model';
import type { Random } from '../core/random';
import { compose } from '../core/system/product';
import { compileSystem, type System } from '../core/system/system';
import { fixtureDrawing } from './fixtures';
import type { PlainSystem, Rule } from './oracle-system';

export interface Sample extends PlainSystem {
  readonly components: readonly (readonly Rule[])[];
  readonly externalInputs: readonly string[];
}

function sampleOf(
  components: readonly (readonly Rule[])[],
  externalInputs: readonly string[],
): Sample {
  return {
    components,
    externalInputs,
    rules: components.flat(),
    initials: components.map(([{ from }]) => from),
  };
}

export function paperSystem(): Sample {
  const components = ['m1', 'm2'].map(
    (name) => machineToNames(fixtureDrawing(`communicating/spec-${name}.dot`)).transitions,
  );
  return sampleOf(components, ['a', 'b', 'c', 'd']);
}

/** It may livelock. */
export function randomSystem(random: Random): Sample {
  const alphabets = range(2 + random.below(2)).map((component) => [
    `in${component}`,
    `to${component}`,
  ]);
  const components = alphabets.map((inputs, component) => {
    const outputs = [
      'x',
      'y',
      'x',
      'y',
      ...alphabets.flatMap(([, hidden], other) => (other === component ? [] : [hidden, hidden])),
    ];
    const states = [0, 1].map((state) => `s${component}${state}`);
    return states.flatMap((from, state) =>
      inputs.map((input, column) => ({
        from,
        input,
        output: outputs[random.below(outputs.length)],
        to: states[state + column === 0 ? 1 : random.below(2)],
      })),
    );
  });
  return sampleOf(
    components,
    alphabets.map(([external]) => external),
  );
}

export function drawingOf({
  rules,
  initials,
  externalInputs,
}: PlainSystem & Pick<Sample, 'externalInputs'>): Machine {
  const components = initials.map((initial, index) => ({ name: `M${index + 1}`, initial }));
  return machineFromNames({ initial: initials[0], transitions: rules, components, externalInputs });
}

/** Undefined if a specification livelocks. */
export function built(
  sample: Parameters<typeof drawingOf>[0],
  role: Parameters<typeof compose>[1],
): { system: System; product: CompiledMachine } | undefined {
  const system = compileSystem(withoutStrays(drawingOf(sample)));
  if ('kind' in system) throw new Error(`No system: ${system.kind}`);
  const composed = compose(system, role);
  return 'kind' in composed ? undefined : { system, product: compile(composed.machine) };
}
