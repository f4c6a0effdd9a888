import { ALL_METHODS, AUTO, countingMethodFor } from '../core/generate/catalogue';
import { generate as generateSuite } from '../core/generate/generate';
import { declarationOf } from '../core/generate/plan';
import { explainRefusal } from '../explain/generation';
import { plainText } from '../explain/text';
import { runsOf, suiteSummary } from '../formats/suites/write';
import { checkedBound, checkedId, checkedOptions, checkWholeNumbers, testedOf } from './arguments';
import { noteOnSystem, notesOnSuite } from './reports';
import {
  WorkbenchError,
  type GeneratedSuite,
  type GenerateOptions,
  type Machine,
} from './types.js';

/** Generates a suite. A complete deterministic machine is minimised first. */
export function generate(machine: Machine, settings: GenerateOptions = {}): GeneratedSuite {
  const { method = AUTO, seed, onNote } = settings;
  const { compiled, system } = testedOf(machine);
  checkedId('method', method, [{ id: AUTO }, ...ALL_METHODS]);
  checkWholeNumbers({ seed });
  const declared = countingMethodFor(compiled, method) ?? declarationOf(method);
  const options = checkedOptions(
    { ...declared, id: method },
    Object.entries(settings.options ?? {}),
  );

  const started = performance.now();
  const suite = generateSuite(compiled, {
    ...checkedBound(settings),
    method,
    options,
    seed,
    system,
  });
  if ('refusal' in suite)
    throw new WorkbenchError(plainText(explainRefusal(compiled, method, suite.refusal)));
  const made = { ...suite, generationMs: performance.now() - started };

  const notes = onNote
    ? [...notesOnSuite(compiled, suite), noteOnSystem(compiled, suite, system)]
    : [];
  for (const note of notes) if (note) onNote?.(note);
  const { maxStates, stats } = suiteSummary(made);
  return {
    method: suite.method,
    guarantee: suite.guarantee,
    maxStates,
    tests: [...runsOf(made)],
    stats,
  };
}
