/** Communicating components, in words. */
import type { Suite } from '../core/generate/generate';
import type { CompiledMachine } from '../core/machine/compile';
import { transitionAt } from '../core/machine/mealy';
import { NO_TESTS } from '../core/recorder';
import type { LocalEvidence } from '../core/system/local-faults';
import type { ProductFlaw } from '../core/system/product';
import {
  answersOf,
  fullBound,
  runSystem,
  type System,
  type SystemFlaw,
} from '../core/system/system';
import { FaultSpeaker } from './diagnose/speaker';
import { explainWitness } from './properties';
import { phasesOf, type Step, type Walkthrough } from './step';
import {
  counted,
  joined,
  listOf,
  say,
  sequence,
  stateNamed,
  strong,
  term,
  type Text,
} from './text';

export function explainSystemFlaw(drawn: CompiledMachine, flaw: SystemFlaw): Text {
  switch (flaw.kind) {
    case 'stray':
      return say`${stateNamed(drawn.names.states[flaw.state])} belongs to no component. Connect it with one, or make it initial to begin another.`;
    case 'joined':
      return say`Transitions connect ${listOf(flaw.components.map(strong))}. Components talk only through their inputs and outputs.`;
    case 'claimed':
      return say`${sequence([flaw.symbol])} is an input of ${listOf(flaw.components.map(strong))}, so it is not clear who gets it. Give each component inputs of its own.`;
    case 'local':
      return say`Each state needs exactly one transition for each input of its component, but ${explainWitness(drawn, flaw.witness)}`;
    case 'no-external':
      return say`The system has no external input, so no test can drive it.`;
  }
}

const HOPS_TOLD = 8;

export function explainProductFlaw(system: System, flaw: ProductFlaw): Text {
  if (flaw.kind === 'too-large')
    return say`The ${term('product')} outgrew the budget. Leave out a component, or declare fewer external inputs.`;
  const { cells } = runSystem(system, flaw.word)[flaw.word.length - 1];
  const speak = localSpeaker(system);
  const before =
    flaw.word.length > 1 ? say`After ${speak.word(flaw.word.slice(0, -1))}, the` : ['The'];
  const messages = joined(
    cells.slice(0, HOPS_TOLD).map((cell) => [speak.outputs([system.table.output[cell]])]),
    ' → ',
  );
  return say`${before} input ${speak.word(flaw.word.slice(-1))} causes a ${term('livelock')}: the messages ${messages} → … go round for ever, and no output comes.`;
}

function localSpeaker({ table, names, components, componentOf }: System): FaultSpeaker {
  return new FaultSpeaker(
    table,
    names,
    componentOf.map((number) => components[number].name),
  );
}

/** One local transition of a global step. */
export function explainHop(system: System, cell: number): Text {
  const { table, components, componentOf, message, owner } = system;
  const speak = localSpeaker(system);
  const { state, input } = transitionAt(table, cell);
  const receiver = components.at(owner[message[table.output[cell]]] ?? Infinity);
  const output = speak.outputs([table.output[cell]]);
  const effect =
    message[table.output[cell]] >= 0 && receiver
      ? say`sends ${output} to ${receiver.name}`
      : say`answers ${output}`;
  return say`${strong(components[componentOf[state]].name)} takes ${speak.word([input])} in ${speak.state(state)}, goes to ${speak.state(table.next[cell])} and ${effect}.`;
}

export function explainAddedStates(system: System, states: number): Text {
  return say`One fault in a component can add global states: the ${term('product')} has ${states}, but a faulty one can have up to ${fullBound(system)}.`;
}

export function localFaultsWalkthrough(
  suite: Suite,
  { system, tests, sizes, faults, invisible }: LocalEvidence,
): Walkthrough {
  const speak = localSpeaker(system);
  const names = ['The idea', ...tests.map(() => 'Expose each fault'), 'Finished suite'];
  function step(index: number): Step {
    const heading = [names[index]];
    if (index === 0) {
      const text = say`A local transition can have another output of its component, another end state, or both: ${counted(faults, 'fault')} in all. We take them in turn, and add a shortest test for each that no test exposes yet.`;
      return { heading, text, size: NO_TESTS };
    }
    const test = tests.at(index - 1);
    if (!test)
      return {
        heading,
        size: suite.size,
        text: say`The tests expose ${faults - invisible} of the ${counted(faults, 'fault')}.${invisible > 0 ? ' The others change nothing that can be seen from outside.' : ''}`,
      };
    const { fault, word, exposes } = test;
    return {
      heading,
      size: sizes[index - 1],
      text: say`Suppose this fault. ${speak.fault(fault)} A shortest test that shows it is ${speak.word(word)}.${exposes > 1 ? say` It exposes ${counted(exposes - 1, 'further fault')} too.` : []}`,
      trace: { word, stressFrom: word.length - 1 },
      exhibit: speak.trial({
        inputs: word,
        expected: answersOf(system, word),
        outputs: answersOf(system, word, fault),
      }),
    };
  }
  return { stepCount: names.length, phases: phasesOf(names), step };
}
