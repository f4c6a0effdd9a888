import type { Claim } from '../../core/diagnose/multiple/claims';
import type { MergeBranch, MultipleFact } from '../../core/diagnose/multiple/facts';
import { symptomsOf } from '../../core/diagnose/symptoms';
import { counted, figure, joined, noun, say, strong, term, type Text } from '../text';
import { sampleTable, withInputMarks, type FaultSpeaker, type Scene } from './speaker';

type Fact<Kind> = Extract<MultipleFact, { kind: Kind }>;

export function multipleScene(speak: FaultSpeaker, fact: MultipleFact): Scene {
  switch (fact.kind) {
    case 'hypothesis':
      return hypothesisScene(speak, fact);
    case 'merge':
      return mergeScene(speak, fact);
    case 'tentative':
      return {
        phase: 'Candidates',
        text: say`The choices that survive all runs name
          ${strong(counted(fact.candidates.total, 'set'))} of faults, the tentative candidates. A
          star marks a wrong target, which is still to be found.`,
        shown: sampleTable(['Candidate'], fact.candidates, (one) => [claims(speak, one)]),
      };
    case 'mutants':
      return mutantsScene(speak, fact);
    case 'diagnoses':
      return diagnosesScene(speak, fact);
    case 'direct-reach':
      return directReachScene(speak, fact);
  }
}

function claims(speak: FaultSpeaker, list: readonly Claim[]): Text {
  if (list.length === 0) return ['nothing'];
  const item = (claim: Claim): Text =>
    say`${speak.transition(claim.cell)}${claim.item === 'target' ? '*' : say` / ${speak.outputs([claim.output])}`}`;
  return joined(list.map(item), '; ');
}

function claimInWords(speak: FaultSpeaker, claim: Claim): Text {
  if (claim.item === 'output') return say`answers ${speak.outputs([claim.output])}`;
  return [claim.isFaulty ? 'has a wrong target' : 'has the right target'];
}

function hypothesisScene(
  speak: FaultSpeaker,
  { run, followed, faulty }: Fact<'hypothesis'>,
): Scene {
  const symptoms = symptomsOf(speak.mealy, run);
  const strays = followed <= (symptoms.at(-1) ?? 0);
  const cells = speak.pathOf(run.inputs.slice(0, followed));
  const shown = withInputMarks(speak.runs(run), (place) => {
    if (place >= followed) return 'unknown';
    return place + 1 === followed && strays
      ? 'suspect'
      : symptoms.includes(place)
        ? 'wrong'
        : 'right';
  });
  const suppose = strays
    ? say`Suppose that run ${run.number} leaves the specified path at input ${followed}:
      ${speak.transition(cells[followed - 1])} has a wrong target, and what follows tells nothing.`
    : say`Suppose that run ${run.number} never leaves the specified path, so that every symptom is a wrong output.`;
  const outcome = faulty
    ? say`That blames ${claims(speak, faulty)}, and clears the rest of the path so far.`
    : say`But the path repeats a transition, and this would claim two things of it. It is dropped.`;
  const outputFaults = cells.filter((_, place) => symptoms.includes(place));
  const dashed = {
    cells: strays ? cells.slice(-1) : [],
    caption: 'The dashed edge is supposed to lead astray.',
  };
  return {
    phase: 'Hypotheses',
    text: say`${suppose} ${outcome}`,
    shown: { ...shown, focus: followed - 1 },
    path: cells,
    stressed: [...outputFaults, ...dashed.cells],
    dashed,
  };
}

function mergeScene(speak: FaultSpeaker, { run, branches, survivors }: Fact<'merge'>): Scene {
  const fate = ({ cut }: MergeBranch): Text => {
    if (!cut) return [strong('✓ kept')];
    if (cut === 'bound') return ['✗ too many faults'];
    return say`✗ ${speak.transition(cut.now.cell)} ${claimInWords(speak, cut.earlier)}, yet ${claimInWords(speak, cut.now)}`;
  };
  const shown = sampleTable(
    ['Blamed so far', 'On the path up to', 'Together'],
    branches,
    (branch) => [claims(speak, branch.chosen), [`input ${figure(branch.followed)}`], fate(branch)],
  );
  const text = say`Each choice so far is joined with each hypothesis for run ${run.number}. A branch
    is cut where two claims clash. Of ${counted(branches.total, 'branch', 'branches')},
    ${strong(figure(survivors))} ${noun(survivors, 'survives', 'survive')}.`;
  return { phase: 'Combine', text, shown, path: speak.pathOf(run.inputs) };
}

function mutantsScene(
  speak: FaultSpeaker,
  { candidate, tried, fitting, mutants }: Fact<'mutants'>,
): Scene {
  const shown = sampleTable(
    ['Mutant', ''],
    { items: mutants, total: tried },
    ({ faults, refutedBy }) => ({
      cells: [
        speak.hypothesis(faults),
        [refutedBy ? `✗ run ${figure(refutedBy)} refutes it` : strong('✓ explains everything')],
      ],
      isOut: refutedBy !== undefined,
    }),
  );
  const text = say`For the candidate (${claims(speak, candidate)}) we try every other target, and
    replay all runs on each ${term('mutant')}. ${strong(`${figure(fitting)} of ${figure(tried)}`)}
    ${noun(fitting, 'gives', 'give')} exactly what was observed.`;
  const drawn = mutants.find(({ refutedBy }) => refutedBy === undefined) ?? mutants.at(0);
  return {
    phase: 'Try the mutants',
    text,
    shown,
    mutant: drawn?.faults,
    stressed: candidate.map(({ cell }) => cell),
  };
}

function diagnosesScene(speak: FaultSpeaker, { groups, total }: Fact<'diagnoses'>): Scene {
  const shown = sampleTable(['Diagnosis', 'Others that behave alike'], groups, (group) => [
    speak.hypothesis(group[0]),
    [group.length > 1 ? figure(group.length - 1) : ''],
  ]);
  const text =
    total === 0
      ? say`No mutant explains all runs. So a fault is not ${term('directly reached')}, or there are
        more than the bounds allow, or the implementation has further states.`
      : say`That makes ${strong(counted(total, 'diagnosis', 'diagnoses'))}, in ${counted(groups.total, 'group')}
        of machines that behave alike. Those with more faults stay, since one of them may be the truth.`;
  return { phase: 'Diagnoses', text, shown };
}

function directReachScene(speak: FaultSpeaker, { faults }: Fact<'direct-reach'>): Scene {
  const holds = faults.items.every(({ isReached }) => isReached);
  const shown = sampleTable(['Real fault', ''], faults, ({ fault, isReached }) => [
    speak.fault(fault),
    [isReached ? '✓ directly reached' : strong('✗ not directly reached')],
  ]);
  const text = say`Since this implementation is open to view, we can check the assumption.
    ${holds ? say`Every fault is ${term('directly reached')}, so the truth was among the diagnoses.` : say`A fault is not ${term('directly reached')}, so ${strong('the result may be wrong')}.`}`;
  return {
    phase: 'Look inside',
    text,
    shown,
    stressed: faults.items.map(({ fault }) => fault.cell),
  };
}
