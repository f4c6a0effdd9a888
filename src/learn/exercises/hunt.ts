import { cheapest, groupBy, range, sum } from '../../core/collections';
import { shortestDifferingTest } from '../../core/machine/compare';
import {
  faultsBetween,
  namedFault,
  responseWith,
  withFaults,
  type Fault,
} from '../../core/machine/faults';
import { cellOf, type Word } from '../../core/machine/mealy';
import { mysteryMutant } from '../../core/machine/mutate';
import type { Random } from '../../core/random';
import { counted, joined, say } from '../../explain/text';
import { machineOfLines, parseLines } from '../../formats/arrow/parse';
import { transitionLine } from '../../formats/arrow/write';
import { right, Unusable, wrong, type ExerciseKind } from './exercise';
import { FAULT_PREFIX, huntParts } from './hunt-answer';
import type { Subject } from './subject';
import { fails } from './suites';

const TESTS_WEIGHED = 12;
/** The budget is this many times what our own hunt took. */
const ALLOWANCE = [2.5, 2, 1.5];

export const hunt: ExerciseKind = {
  id: 'hunt',
  name: 'Find the hidden fault',
  make(subject, level, random) {
    const { mealy, names } = subject;
    const hidden = mysteryMutant(mealy, 1, random);
    const [fault] = faultsBetween(mealy, hidden);
    const exposing = shortestDifferingTest(mealy, hidden);
    if (!exposing || (level === 1) !== (fault.output !== mealy.output[fault.cell]))
      return undefined;
    const tests = ownHunt(subject, fault, random);
    const budget = Math.ceil(ALLOWANCE[level - 1] * Math.max(inputsIn(tests), mealy.next.length));
    const testsIn = (answer: string): Word[] =>
      huntParts(answer).tests.length > 0 ? subject.wordsIn(huntParts(answer).tests.join('\n')) : [];
    return {
      prompt: say`A copy of this machine has one transition with a wrong ${level === 1 ? 'output' : 'target'}. Run tests on it, with at most ${counted(budget, 'input')} in all, and then name the fault.`,
      form: 'hunt',
      machine: subject.machine,
      hints: [
        say`First make a test fail. Only the transitions up to the wrong output are suspects.`,
        say`${subject.word(exposing)} fails.`,
        say`The faulty transition is ${subject.transition(fault.cell)}.`,
      ],
      solution: `${subject.lines(tests)}\n${FAULT_PREFIX} ${transitionLine(namedFault(mealy, names, fault))}`,
      why: say`${subject.fault(fault)} The answers to ${joined(
        tests.map((test) => [subject.word(test)]),
        ', ',
      )} rule out every fault that behaves otherwise.`,
      probe: (answer) => ({
        runs: testsIn(answer).map((test) => subject.against({ mealy: hidden, names }, test)),
        inputs: inputsIn(testsIn(answer)),
      }),
      mark(answer) {
        const [given, claimed] = [
          testsIn(answer),
          withFaults(mealy, [faultIn(subject, huntParts(answer).fault)]),
        ];
        if (inputsIn(given) > budget)
          return wrong(
            say`Your tests have ${counted(inputsIn(given), 'input')}, which is more than ${budget}.`,
          );
        if (!given.some((test) => fails(subject, hidden, test)))
          return wrong(say`None of your tests has failed yet, so that is a guess.`);
        const parting = shortestDifferingTest(hidden, claimed);
        if (!parting)
          return right(
            say`That is how the copy behaves. You used ${counted(inputsIn(given), 'input')}.`,
          );
        const [expected, outputs] = [claimed, hidden].map((one) => responseWith(one, [], parting));
        return wrong(
          say`With that fault, the answer to ${subject.word(parting)} would be another than the copy gives.`,
          subject.trial({ inputs: parting, expected, outputs }, 'predicted'),
        );
      },
    };
  },
};

const inputsIn = (tests: readonly Word[]): number => sum(tests, ({ length }) => length);

function faultIn({ mealy, names }: Subject, line: string): Fault {
  const {
    from = '',
    input = '',
    output = '',
    to = '',
  } = machineOfLines(parseLines(line)).transitions.at(0) ?? {};
  const numbers = [
    names.states.indexOf(from),
    names.inputs.indexOf(input),
    names.outputs.indexOf(output),
    names.states.indexOf(to),
  ];
  if (numbers.includes(-1))
    throw new Unusable(
      say`Name the fault: a state, an input, and the output and target that the copy has there.`,
    );
  return { cell: cellOf(mealy, numbers[0], numbers[1]), output: numbers[2], target: numbers[3] };
}

/** Always runs the test that rules out most for each input, until one behaviour is left and a test has failed. */
function ownHunt(subject: Subject, hidden: Fault, random: Random): Word[] {
  const { mealy, names, states } = subject;
  const answerOf = (fault: Fault, test: Word): string => responseWith(mealy, [fault], test).join();
  let suspects = range(mealy.next.length).flatMap((cell) => [
    ...range(names.outputs.length).map((output) => ({ cell, output, target: mealy.next[cell] })),
    ...states.map((target) => ({ cell, output: mealy.output[cell], target })),
  ]);
  const tests: Word[] = [];
  for (;;) {
    const first = withFaults(mealy, [suspects[random.below(suspects.length)]]);
    const offers = suspects
      .flatMap((other) => [shortestDifferingTest(first, withFaults(mealy, [other])) ?? []])
      .filter(({ length }) => length > 0);
    if (offers.length === 0) return tests;
    const gainOf = (test: Word): number =>
      suspects.length ** 2 -
      sum(
        groupBy(suspects, (fault) => answerOf(fault, test)).values(),
        ({ length }) => length ** 2,
      );
    const test = cheapest(
      range(TESTS_WEIGHED).map(() => offers[random.below(offers.length)]),
      (one) => -gainOf(one) / one.length,
    );
    tests.push(test);
    suspects = suspects.filter((fault) => answerOf(fault, test) === answerOf(hidden, test));
  }
}
