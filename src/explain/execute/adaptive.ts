/** The verdict of an adaptive test. */
import { STORED_TEST, type AdaptiveRun } from '../../core/execute/adaptive/adaptive';
import type { Breach } from '../../core/execute/adaptive/facts';
import type { Run } from '../../core/execute/observations';
import { movesFrom, outputsOf } from '../../core/nfsm/nfsm';
import { suiteLength } from '../../core/recorder';
import { pathTo } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import { anySymbol, SetSpeaker } from '../nfsm/speaker';
import { counted, figure, say, strong, term, type Text } from '../text';
import { explainIncident } from './incident';
import { costInWords, type NamedFailure } from './run';

export const ADAPTIVE_SUMMARIES: Readonly<Record<string, string>> = {
  'adaptive-counting': 'state counting that follows only the answers that come',
  'adaptive-cover': 'takes each transition that the implementation chooses; proves no conformance',
  'adaptive-checking': 'one sequence without a reset, from an unknown state',
};

export const ADAPTIVE_TITLES: Readonly<Record<AdaptiveRun['verdict'], string>> = {
  conforms: 'Conforms',
  covered: 'Covered',
  passed: 'Passed',
  fail: 'Failed',
  'beyond-bound': 'More states than allowed',
  'over-budget': 'Stopped at the limit',
  interrupted: 'Not finished',
};

export function answersUpTo({ tree }: AdaptiveRun, node: TreeNode): Run {
  const path = pathTo(tree, node);
  return {
    inputs: path.map((step) => tree.input[step]),
    outputs: path.map((step) => tree.output[step]),
  };
}

export function explainAdaptive(run: AdaptiveRun): Text {
  const { verdict, method, maxStates = 0, machine, breach, incident, chosen, tree } = run;
  const bound = strong(counted(maxStates, 'state'));
  if (breach) return explainBreach(run, breach);
  if (incident) return explainIncident(machine.names.inputs, incident);
  if (verdict === 'covered') {
    return say`Each of the ${counted(chosen.length, 'transition')} that the implementation chose has been taken once, and every answer was allowed.
      ${strong('That does not prove conformance')}: a wrong target can go unseen.`;
  }
  if (verdict === 'passed')
    return say`No run of the stored test ended in a fail.${run.endedEarly ? ` ${counted(run.endedEarly, 'run')} ended early, at an allowed answer for which it has no branch.` : ''} Check can tell how much that rules out.`;
  if (verdict === 'beyond-bound') {
    return say`Every answer was allowed, but they show that the implementation has more than ${bound}. So nothing is proved: raise the most states.`;
  }
  if (verdict === 'over-budget') {
    return say`Every answer so far was allowed, but branches were still open after ${figure(tree.size)} of them, so nothing is proved. Lower the most states.`;
  }
  return method === 'adaptive-checking'
    ? say`If the implementation is deterministic and has at most ${bound}, it is this ${term('submachine')}, whichever state it began in.`
    : say`The implementation is a ${term('reduction')} of the machine, if it is deterministic and has at most ${bound} and a ${term('reliable reset')}.`;
}

function allowedAt({ machine: { nfsm }, tree }: AdaptiveRun, breach: Breach): readonly number[] {
  if (breach.kind === 'other-output') return [breach.earlier];
  return breach.kind === 'not-allowed'
    ? outputsOf(movesFrom(nfsm, breach.states, tree.input[breach.node]))
    : [];
}

function explainBreach(run: AdaptiveRun, breach: Breach): Text {
  const { tree, machine, maxStates = 0 } = run;
  const speak = new SetSpeaker(machine.names);
  const { node } = breach;
  const answer = say`${speak.word([tree.input[node]])} was answered by ${speak.outputs([tree.output[node]])}`;
  const either = say`Either the implementation is faulty, or it has more than ${counted(maxStates, 'state')}.`;
  switch (breach.kind) {
    case 'not-allowed': {
      const allowed = allowedAt(run, breach).map((output) => machine.names.outputs[output]);
      const rule =
        allowed.length > 0
          ? say`In ${speak.anyOf(breach.states)} the machine allows only ${anySymbol(allowed)}.`
          : say`The test has no branch for that.`;
      return say`At input ${tree.depth[node]}, ${answer}. ${rule}`;
    }
    case 'other-identifier': {
      const [known, now] = [breach.known, breach.now].map(({ inputs, outputs }) =>
        speak.trace(inputs, outputs),
      );
      return say`From ${speak.state(breach.now.state)} the distinguishing test went ${known} before, and ${now} now. ${either}`;
    }
    case 'other-output':
      return say`In ${speak.state(breach.state)}, ${answer}, and by ${speak.outputs([breach.earlier])} before. ${either}`;
    case 'fail-leaf':
      return say`At input ${tree.depth[node]}, ${answer}, and the stored test says that this fails.`;
  }
}

/** The failing run. Where several answers would have done, `expected` ends in one of them. */
export function breachedRun(run: AdaptiveRun, breach: Breach): NamedFailure {
  const { inputs, outputs } = answersUpTo(run, breach.node);
  const { names } = run.machine;
  const expected =
    breach.kind === 'other-identifier'
      ? [...outputs.slice(0, -breach.now.outputs.length), ...breach.known.outputs]
      : [...outputs.slice(0, -1), ...allowedAt(run, breach).slice(0, 1)];
  return {
    inputs: inputs.map((input) => names.inputs[input]),
    expected: expected.map((output) => names.outputs[output]),
    observed: outputs.map((output) => names.outputs[output]),
  };
}

/** What it took, beside what a preset test takes. A run that ends early saves nothing that counts. */
export function explainSaving({ method, verdict, cost, size, baseline }: AdaptiveRun): Text {
  const length = cost.resets + cost.inputs;
  if (cost.resets === 0) return say`It took ${counted(cost.inputs, 'input')} and no reset.`;
  const tree =
    size.tests < cost.resets && method !== STORED_TEST
      ? say`, for a tree of ${counted(size.tests, 'test')}`
      : [];
  const took = say`It took ${costInWords(cost)} (${term('length')} ${length})${tree}.`;
  if (!baseline || (verdict !== 'conforms' && verdict !== 'covered')) return took;
  const preset = baseline.size && suiteLength(baseline.size);
  if (method === 'adaptive-cover') {
    const union =
      preset === undefined
        ? []
        : say`; the covers of all submachines together have length ${preset}`;
    return say`${took} A preset cover must serve every ${term('submachine')}, and needs a length of at least ${baseline.leastLength ?? 0}${union}.`;
  }
  if (preset === undefined)
    return say`${took} The preset suite is too large to build for a comparison.`;
  const saving = Math.floor((100 * (preset - length)) / preset);
  return say`${took} The preset suite has length ${preset}, so that ${saving > 0 ? say`saves ${strong(`${saving}%`)}` : 'saves nothing here'}.`;
}
