import { Option } from 'commander';
import { compile } from '../core/machine/compile';
import { differenceBetween, type Difference } from '../core/machine/difference';
import { RELATIONS, type Relation } from '../core/nfsm/relations';
import { explainDifference, type Compared } from '../explain/difference';
import { plainText } from '../explain/text';
import { writeSymbol } from '../formats/symbols';
import { DEFAULT_BUDGET_SECONDS } from '../library/arguments';
import { Failure } from './failure';
import * as io from './io';
import { assumeOption, MODEL_HELP, resultCommand, seconds } from './options';
import { withinBudget } from './suite-input';

const EXITS = { equivalent: 0, conforms: 0, different: 1, unknown: 3 } as const;

export const diffCommand = resultCommand(
  'diff',
  'find a shortest test on which two machines differ',
  'old.dot new.dot',
)
  .argument('<a>', MODEL_HELP)
  .argument('<b>', MODEL_HELP)
  .addOption(
    new Option('--relation <relation>', 'how b must relate to a')
      .choices(RELATIONS)
      .default(RELATIONS[0]),
  )
  .option('--budget <seconds>', 'answer "unknown" after this long', seconds, DEFAULT_BUDGET_SECONDS)
  .addOption(assumeOption())
  .action(diff);

async function diff(
  first: string,
  second: string,
  options: io.InputOptions & io.OutputOptions & { relation: Relation; budget: number },
): Promise<void> {
  const sides: Compared[] = [];
  for (const path of [first, second]) {
    sides.push({
      name: io.displayName(path),
      machine: compile((await io.loadMachine(path, options)).machine),
    });
  }
  const difference = withinBudget(options, (budget) =>
    differenceBetween(sides[0].machine, sides[1].machine, options.relation, budget),
  );
  const sentence = plainText(explainDifference(difference, sides));
  if (difference.kind === 'empty' || difference.kind === 'lacks-input') throw new Failure(sentence);
  const json = jsonOf(difference);
  process.exitCode = EXITS[json.verdict];
  if (options.json) return io.emit(io.jsonLines(json), options);
  if (difference.kind !== 'different') return io.emit([`${sentence}\n`], options);

  const rows = [
    ['input', ...difference.inputs.map(writeSymbol)],
    ...sides.map(({ name }, i) => [name, ...difference.outputs[i].map(writeSymbol)]),
  ];
  return io.emit([`${sentence}\n`, ...io.columnLines(rows)], options);
}

function jsonOf(difference: Difference): { verdict: keyof typeof EXITS } & Record<string, unknown> {
  if (difference.kind === 'different') {
    const { inputs, outputs } = difference;
    return { verdict: 'different', inputs, outputsA: outputs[0], outputsB: outputs[1] };
  }
  if (difference.kind !== 'related')
    return { verdict: difference.kind === 'equivalent' ? 'equivalent' : 'unknown' };
  const {
    relation,
    symbols,
    product: { counterexample },
  } = difference;
  if (!counterexample) return { verdict: relation === 'equivalence' ? 'equivalent' : 'conforms' };
  return {
    verdict: 'different',
    inputs: counterexample.inputs.map((input) => symbols.inputs[input]),
    [counterexample.onlyIn === 'specification' ? 'outputsA' : 'outputsB']:
      counterexample.outputs.map((output) => symbols.outputs[output]),
  };
}
