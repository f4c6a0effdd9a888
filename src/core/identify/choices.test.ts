import { expect, it } from 'vitest';
import { explainChoiceError } from '../../explain/identify/choices';
import { plainText } from '../../explain/text';
import { fixtureMachine } from '../../testing/fixtures';
import { machineOf } from '../../testing/machines';
import { removeInput, removeStates, renameInput, renameState } from '../machine/edit';
import { NO_CHOICES, renamedChoices, resolveChoices } from './choices';
import { asSpecified } from './reading';

const { mealy, names } = asSpecified(fixtureMachine('partial-uios/fig1-spec.dot'));

/** Each row is a state and then inputs. */
const chosen = (...rows) =>
  rows.map((row) => row.split(' ')).map(([state, ...inputs]) => ({ state, inputs }));

it('takes UIOs, covers and preambles', () => {
  const identifiers = chosen('g3 b c', 'g4 c', 'g4 a c', 'g3 b c');
  expect(resolveChoices(mealy, names, { identifiers, preambles: chosen('g0', 'g1 a c') })).toEqual({
    identifiers: new Map([
      [3, [[1, 2]]],
      [4, [[2], [0, 2]]],
    ]),
    preambles: new Map([
      [0, []],
      [1, [0, 2]],
    ]),
    errors: [],
  });
});

it.each([
  ['identifiers', ['g9 a'], 'is for a state that the machine, once minimised, does not have'],
  ['identifiers', ['g0 a z'], 'has "z", which is not an input'],
  ['identifiers', ['g0 b b'], 'applies "b" in "g1", which has no transition for it'],
  ['identifiers', ['g4 c'], 'does not tell it from "g1" and "g2"'],
  ['identifiers', ['g4 c', 'g4 a'], 'do not tell it from "g2"'],
  ['preambles', ['g1 a'], 'leads from the initial state to "g2" instead'],
  ['preambles', ['g0 a a'], 'is for the initial state'],
])('leaves out the %s %j and says why', (list, rows, why) => {
  const resolved = resolveChoices(mealy, names, { ...NO_CHOICES, [list]: chosen(...rows) });
  expect(resolved[list].size).toBe(0);
  expect(resolved.errors).toMatchObject([{ list, sequences: chosen(...rows) }]);
  expect(plainText(explainChoiceError(names, resolved.errors[0]))).toContain(why);
});

it('follows a renaming, and leaves alone what was removed', () => {
  const before = machineOf('A a 0 B', 'B b 1 A');
  const choices = { identifiers: chosen('B b'), preambles: chosen('B a') };
  expect(
    renamedChoices(choices, before, renameInput(renameState(before, 1, 'C'), 'b', 'x')),
  ).toEqual({ identifiers: chosen('C x'), preambles: chosen('C a') });
  expect(renamedChoices(choices, before, removeInput(removeStates(before, [1]), 'a'))).toBe(
    choices,
  );
});
