import type { Machine } from '../../core/machine/model';
import { outputNamesOf } from './losses';
import { listed, notesOf } from './notes';

/**
 * Learned symbols hold commas, bars and semicolons, so no reader splits at them. Where the parts
 * are inputs in their own right, though, several transitions were probably meant.
 */
export function suspicionsAbout(machine: Machine): string[] {
  const { inputs } = machine;
  const alphabet = new Set(inputs);
  const isInput = (part: string): boolean => alphabet.has(part.trim());
  const lists = inputs.filter((input) => /[,;|]/.test(input) && input.split(/[,;|]/).some(isInput));
  const runOn = outputNamesOf(machine).filter((output) => /;[^/]+\//.test(output));
  return notesOf(
    lists.length > 0 &&
      `Each of these was read as one input, not as several: ${listed(lists)}. If several were meant, give each its own transition.`,
    runOn.length > 0 &&
      `Each of these was read as one output: ${listed(runOn)}. If a second transition was meant, put a comma before it.`,
  );
}
