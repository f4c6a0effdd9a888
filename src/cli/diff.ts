import { compile } from '../core/machine/compile';
import { differenceBetween } from '../core/machine/difference';
import { explainDifference } from '../explain/difference';
import { plainText } from '../explain/text';
import { writeSymbol } from '../formats/symbols';
import { Failure } from './failure';
import * as io from './io';
import { assumeOption, MODEL_HELP, resultCommand } from './options';

const EXIT_DIFFERENT = 1;

export const diffCommand = resultCommand(
  'diff',
  'find a shortest test on which two machines differ',
  'old.dot new.dot',
)
  .argument('<a>', MODEL_HELP)
  .argument('<b>', MODEL_HELP)
  .addOption(assumeOption())
  .action(diff);

async function diff(
  first: string,
  second: string,
  options: io.InputOptions & io.OutputOptions,
): Promise<void> {
  const sides = [];
  for (const path of [first, second]) {
    sides.push({
      name: io.displayName(path),
      machine: compile((await io.loadMachine(path, options)).machine),
    });
  }
  const difference = differenceBetween(sides[0].machine, sides[1].machine);
  const sentence = plainText(explainDifference(difference, sides));
  if (difference.kind === 'equivalent') {
    return io.emit(
      options.json ? io.jsonLines({ verdict: 'equivalent' }) : [`${sentence}\n`],
      options,
    );
  }
  if (difference.kind !== 'different') throw new Failure(sentence);

  process.exitCode = EXIT_DIFFERENT;
  const { inputs, outputs } = difference;
  if (options.json) {
    return io.emit(
      io.jsonLines({ verdict: 'different', inputs, outputsA: outputs[0], outputsB: outputs[1] }),
      options,
    );
  }
  const rows = [
    ['input', ...inputs.map(writeSymbol)],
    ...sides.map(({ name }, i) => [name, ...outputs[i].map(writeSymbol)]),
  ];
  return io.emit([`${sentence}\n`, ...io.columnLines(rows)], options);
}
