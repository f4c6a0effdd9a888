// Time and cost of the strategies on planted faults. See docs/diagnosing.md.
import { Command } from 'commander';
import { basename } from 'node:path';
import { range } from '../core/collections';
import { STRATEGIES } from '../core/diagnose/catalogue';
import type { Diagnosis } from '../core/diagnose/diagnose';
import { planDiagnosis } from '../core/diagnose/plan';
import { DEFAULT_MAX_FAULTS } from '../core/diagnose/strategy';
import { toMealy, type CompiledMachine } from '../core/machine/compile';
import type { Mealy } from '../core/machine/mealy';
import { mysteryMutant } from '../core/machine/mutate';
import { checkProperty } from '../core/machine/properties';
import { Random } from '../core/random';
import { alike, diagnosedMachine, diagnoseMachine } from '../testing/diagnosis';
import { differingTest } from '../testing/oracle';
import { loadModel, modelFiles } from './models';
import { geometricMean, median, printRow } from './report';

interface Settings {
  readonly strategies: string;
  readonly faults: string;
  readonly mutants: string;
  readonly states: string;
  readonly only: string;
}

interface Trial {
  readonly outcome: 'right' | 'wrong' | 'open';
  readonly milliseconds: number;
  /** Resets and inputs: in all, and between the first suite and the confirmation. */
  readonly cost: number;
  readonly locating: number;
}

function outcomeOf(diagnosis: Diagnosis, actual: Mealy): Trial['outcome'] {
  if (diagnosis.verdict !== 'located') return 'open';
  return differingTest(diagnosedMachine(diagnosis), actual) ? 'wrong' : 'right';
}

async function trialsOn(
  machine: CompiledMachine,
  strategy: string,
  faults: number,
  count: number,
): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const seed of range(count)) {
    const actual = mysteryMutant(toMealy(machine), faults, new Random(seed));
    const started = performance.now();
    const diagnosis = await diagnoseMachine(machine, alike(machine, actual), {
      strategy,
      maxFaults: DEFAULT_MAX_FAULTS,
    });
    const { cost, costs } = diagnosis;
    trials.push({
      milliseconds: performance.now() - started,
      outcome: outcomeOf(diagnosis, actual),
      cost: cost.resets + cost.inputs,
      locating: costs.locating.resets + costs.locating.inputs,
    });
  }
  return trials;
}

function cellsFor(byModel: readonly Trial[][]): (string | number)[] {
  const all = byModel.flat();
  const count = (outcome: Trial['outcome']): number =>
    all.filter((one) => one.outcome === outcome).length;
  const medians = (measure: 'milliseconds' | 'cost' | 'locating'): number[] =>
    byModel.map((trials) => Math.max(1, median(trials.map((one) => one[measure]))));
  const costs = [geometricMean(medians('cost')), geometricMean(medians('locating'))];
  return [
    count('right'),
    count('wrong'),
    count('open'),
    ...[Math.max(...medians('milliseconds')), ...costs].map(Math.round),
  ];
}

async function benchmark(folder: string, settings: Settings): Promise<void> {
  const models = modelFiles(folder)
    .filter((path) => path.includes(settings.only))
    .map((path) => ({ name: basename(path), machine: loadModel(path) }))
    .filter(({ machine }) => machine.names.states.length <= Number(settings.states))
    .filter(({ machine }) => checkProperty(machine, 'deterministic').holds);
  for (const faults of settings.faults.split(',').map(Number)) {
    for (const strategy of settings.strategies.split(',')) {
      printRow(`\n${strategy}, ${faults} faulty`, [
        'right',
        'wrong',
        'open',
        'ms',
        'cost',
        'locating',
      ]);
      const byModel = [];
      for (const { name, machine } of models) {
        if ('refusal' in planDiagnosis(machine, { strategy })) continue;
        byModel.push(await trialsOn(machine, strategy, faults, Number(settings.mutants)));
        printRow(name, cellsFor(byModel.slice(-1)));
      }
      if (byModel.length > 0)
        printRow(`All ${byModel.length} (slowest; geometric means)`, cellsFor(byModel));
    }
  }
}

await new Command('npm run bench:diagnose --')
  .argument('<folder>', 'a folder of models')
  .option('--strategies <ids>', 'separated by commas', STRATEGIES.map(({ id }) => id).join())
  .option('--faults <counts>', 'separated by commas', '1,2')
  .option('--mutants <n>', 'for each model; the figures are their medians', '9')
  .option('--states <n>', 'leave out larger models', '100')
  .option('--only <text>', 'only the files whose path holds this', '')
  .action(benchmark)
  .parseAsync();
