import type { Diagnosis } from '../../core/diagnose/diagnose';
import type { DiagnosisFact, JournalEntry, Suspicion } from '../../core/diagnose/facts';
import type { Cost } from '../../core/execute/tester';
import { phasesOf, type Telling, type Walkthrough } from '../step';
import { joined, say, strong } from '../text';
import { commonScene } from './common';
import { communicatingScene } from './communicating';
import { ddScene } from './dd';
import { multipleScene } from './multiple';
import { nondeterministicScene } from './nondeterministic';
import { probeScene } from './probe';
import { speakerFor, type FaultSpeaker, type Scene } from './speaker';
import { explainDiagnosis, explainLocated, titleOf } from './verdict';
import { windowScene } from './window';

export interface DiagnosisStep extends Telling, Scene {
  readonly suspicion: Suspicion;
  readonly cost: Cost;
}

export interface DiagnosisWalkthrough extends Walkthrough<DiagnosisStep> {
  readonly steps: readonly DiagnosisStep[];
}

type Narrator = (speak: FaultSpeaker, fact: never, suspicion: Suspicion) => Scene;

/** Each strategy words its own facts. Any others are common to all. */
const NARRATORS: Readonly<Record<string, Narrator | undefined>> = {
  multiple: multipleScene,
  probe: probeScene,
  window: windowScene,
  dd: ddScene,
};

const COMMON_KINDS: readonly DiagnosisFact['kind'][] = [
  'runs',
  'none-fits',
  'fitting',
  'pairs',
  'split',
  'suite',
  'no-rivals',
];
const LOOKING_INSIDE: readonly DiagnosisFact['kind'][] = ['direct-reach', 'uio-strength'];

/** Steps that look into the implementation are left out while it is a secret. */
export function diagnosisWalkthrough(diagnosis: Diagnosis, isSecret = false): DiagnosisWalkthrough {
  const speak = speakerFor(diagnosis);
  const sceneOf = ({ event, suspicion }: JournalEntry): Scene => {
    if (diagnosis.transitions) return nondeterministicScene(speak, event as never);
    if (diagnosis.components) return communicatingScene(speak, event as never);
    const own = COMMON_KINDS.includes(event.kind) ? undefined : NARRATORS[diagnosis.strategy];
    return (own ?? commonScene)(speak, event as never, suspicion);
  };
  const told = diagnosis.journal.entries
    .filter(({ fact }) => !isSecret || !LOOKING_INSIDE.includes(fact.event.kind))
    .map(({ fact, tests, inputs }) => ({
      ...sceneOf(fact),
      suspicion: fact.suspicion,
      cost: { resets: tests, inputs },
    }));
  const steps = [...told, lastStep(diagnosis)].map((step) => ({
    ...step,
    heading: [step.phase],
    stressed: step.stressed ?? step.suspicion.cells,
  }));
  const phases = phasesOf(steps.map(({ phase }) => phase));
  return { steps, phases, stepCount: steps.length, step: (index) => steps[index] };
}

function lastStep(diagnosis: Diagnosis): Omit<DiagnosisStep, 'heading'> {
  const { groups, verdict, cost, isJournalCut } = diagnosis;
  const found = verdict === 'located' ? groups[0][0] : undefined;
  const faults = joined(explainLocated(diagnosis), ' ');
  const skipped = isJournalCut ? 'Further steps of the same kind are left out. ' : '';
  return {
    phase: 'Result',
    text: say`${skipped}${strong(`${titleOf(diagnosis)}.`)} ${faults} ${explainDiagnosis(diagnosis)}`,
    mutant: found,
    suspicion: {
      cells: [...new Set(groups.flat(2).map(({ cell }) => cell))],
      machines: diagnosis.hasSeenFault ? groups.length : undefined,
    },
    cost,
  };
}
