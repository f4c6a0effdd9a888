/** Exercises whose answer is a machine that behaves in a given way. */
import { groupBy, range } from '../../core/collections';
import { shortestDifferingTest } from '../../core/machine/compare';
import { compile, decompile, toMealy } from '../../core/machine/compile';
import { freeName } from '../../core/machine/edit';
import type { Mealy } from '../../core/machine/mealy';
import { reachableStates } from '../../core/machine/minimise';
import { machineFromNames } from '../../core/machine/model';
import { randomMutant } from '../../core/machine/mutate';
import { refine } from '../../core/machine/refinement';
import type { Random } from '../../core/random';
import { counted, listOf, say, sequence, stateNamed, term, type Text } from '../../explain/text';
import { namedFromRows, type Row } from '../example';
import { right, wrong, type ExerciseKind, type Marking } from './exercise';
import { Subject } from './subject';

function markBehaviour(
  subject: Subject,
  drawn: ReturnType<Subject['machineIn']>,
): Marking | undefined {
  const test = shortestDifferingTest(subject.mealy, drawn.mealy);
  return test
    ? wrong(
        say`Your machine answers ${subject.word(test)} differently.`,
        subject.against(drawn, test),
      )
    : undefined;
}

function alikeIn(mealy: Mealy): number[][] {
  const { blockOf } = refine(mealy);
  return [...groupBy(range(mealy.stateCount), (state) => blockOf[state]).values()].filter(
    ({ length }) => length > 1,
  );
}

export const minimising: ExerciseKind = {
  id: 'minimise',
  name: 'Minimise a machine',
  make(subject, level, random) {
    const { stateCount } = subject.mealy;
    const swollen = range(level).reduce(
      (mealy) => randomMutant(mealy, { faults: 0, extraStates: 1 }, random),
      subject.mealy,
    );
    if (reachableStates(swollen).size < swollen.stateCount) return undefined;
    const taken = new Set(subject.names.states);
    const names = {
      ...subject.names,
      states: [...taken, ...range(level).map((index) => freeName(taken, 'XYZ'[index]))],
    };
    const sets = alikeIn(swollen).map((states) =>
      listOf(states.map((state) => stateNamed(names.states[state]))),
    );
    return {
      prompt: say`Edit this machine until it is ${term('minimal')}, without changing how it answers.`,
      form: 'machine',
      machine: decompile(swollen, names),
      hints: [
        say`Sort the states by their outputs. Then split each group by the groups that its inputs lead to, until nothing splits.`,
        say`${counted(stateCount, 'state')} are enough.`,
        say`No sequence tells ${sets[0]} apart.`,
      ],
      solution: subject.text(),
      why: say`These behave alike, and become one state: ${sets.flatMap((set, index) => (index > 0 ? ['; ', ...set] : set))}.`,
      mark(answer) {
        const drawn = subject.machineIn(answer);
        const different = markBehaviour(subject, drawn);
        if (different || drawn.mealy.stateCount === stateCount)
          return (
            different ??
            right(
              say`It answers alike with ${counted(stateCount, 'state')}, and no machine does so with fewer.`,
            )
          );
        const named = (states: number[]): Text =>
          listOf(states.map((state) => stateNamed(drawn.names.states[state])));
        const unreached = range(drawn.mealy.stateCount).filter(
          (state) => !reachableStates(drawn.mealy).has(state),
        );
        return wrong(
          unreached.length > 0
            ? say`It answers rightly, but nothing leads to ${named(unreached)}.`
            : say`It answers rightly, but no sequence tells ${named(alikeIn(drawn.mealy)[0])} apart.`,
        );
      },
    };
  },
};

interface Story {
  readonly text: Text;
  readonly memory: Text;
  readonly rows: Row[];
}

function bell(random: Random): Story {
  const period = 2 + random.below(4);
  return {
    text: say`A bell counts. It answers ${sequence(['tick'])} with ${sequence(['quiet'])}, except that tick number ${period} gets ${sequence(['ring'])}, and the count then begins again. ${sequence(['clear'])} gets ${sequence(['quiet'])}, and begins the count again too.`,
    memory: say`how many ticks have been counted`,
    rows: range(period).flatMap((count): Row[] => [
      [`n${count}`, 'tick', count === period - 1 ? 'ring' : 'quiet', `n${(count + 1) % period}`],
      [`n${count}`, 'clear', 'quiet', 'n0'],
    ]),
  };
}

function ticketMachine(random: Random): Story {
  const [price, keepsChange] = [3 + random.below(3), random.below(2) === 0];
  return {
    text: say`A ticket costs ${price}. The inputs ${sequence(['one'])} and ${sequence(['two'])} are coins of that value. The coin that completes the price gets ${sequence(['ticket'])}, and any other gets ${sequence(['wait'])}. What is paid too much ${keepsChange ? 'counts towards the next ticket' : 'is lost'}.`,
    memory: say`how much has been paid`,
    rows: range(price).flatMap((paid) =>
      ['one', 'two'].map((coin, index): Row => {
        const total = paid + index + 1;
        return total < price
          ? [`p${paid}`, coin, 'wait', `p${total}`]
          : [`p${paid}`, coin, 'ticket', `p${keepsChange ? total - price : 0}`];
      }),
    ),
  };
}

function detector(random: Random): Story {
  const pattern = range(3 + random.below(2))
    .map(() => 'ab'[random.below(2)])
    .join('');
  const matched = (seen: string): number =>
    range(pattern.length).findLast((length) => seen.endsWith(pattern.slice(0, length))) ?? 0;
  return {
    text: say`A detector reads ${sequence(['a'])} and ${sequence(['b'])}. It answers ${sequence(['yes'])} whenever the latest inputs are ${sequence([...pattern])}, and otherwise ${sequence(['no'])}. Two matches may overlap.`,
    memory: say`how long a beginning of the pattern the latest inputs make`,
    rows: range(pattern.length).flatMap((length) =>
      [...'ab'].map((input): Row => {
        const seen = pattern.slice(0, length) + input;
        return [`m${length}`, input, seen === pattern ? 'yes' : 'no', `m${matched(seen)}`];
      }),
    ),
  };
}

export const drawing: ExerciseKind = {
  id: 'draw',
  name: 'Draw a machine from a description',
  makesMachine: true,
  make(_, level, random) {
    const { text, memory, rows } = [bell, ticketMachine, detector][level - 1](random);
    const machine = compile(machineFromNames(namedFromRows(rows)));
    const subject = new Subject(toMealy(machine), machine.names);
    return {
      prompt: say`Draw this machine. ${text}`,
      form: 'machine',
      hints: [
        say`A state is what the machine must remember of the inputs so far.`,
        say`Here that is ${memory}.`,
        say`${counted(subject.states.length, 'state')} are enough, each with a transition for both inputs.`,
      ],
      solution: subject.text(),
      why: say`The number in each state's name is ${memory}.`,
      mark: (answer) =>
        markBehaviour(subject, subject.machineIn(answer)) ??
        right(say`Your machine answers every sequence as described.`),
    };
  },
};
