/** The search for a short suite, and then the proof that it is complete. */
import type { Proof } from '../../core/check/prove/proof';
import type { Suite } from '../../core/generate/generate';
import type { Improvement, Source } from '../../core/generate/shortest/best';
import type { SearchReport } from '../../core/generate/shortest/shortest';
import { NO_TESTS } from '../../core/recorder';
import { proofWalkthrough } from '../check/proof';
import { tableOf, type Narration, type Step, type Walkthrough } from '../step';
import { counted, figure, joined, say, strong, term, type Text } from '../text';
import { METHOD_NARRATION } from './methods';
import { Scene } from './scene';

const STAGES: Record<Source, Text> = {
  auto: say`We begin with Auto's suite, so the result is never longer than that.`,
  s: say`The machine is too large for the search, but the S-method does better.`,
  chaining: say`We verify one transition after another, first those that the identifiers take. Each new sequence goes after the nearest end of a test, if that is cheaper than a reset. Other orders are tried too.`,
  building: say`We verify one transition after another. Each time we look for the sequence that adds least, above all one that runs through a further transition and so begins to verify that one too.`,
  rebuilding: say`We damage the suite a little: drop a test, cut one, take a shortcut, or swap two ends. Then we add what the proof lacks, and keep the result if it is about as short.`,
  overlapping: say`One extra state can pose as only one state, so a transition with its next input may lie almost anywhere in a test. We walk so that the inputs which identify one such pair are the next pairs.`,
};

export function explainSearch(
  { size }: Suite,
  { history, lowerBound, wasStopped, proof }: SearchReport,
): Text {
  if (!proof)
    return say`The prover did not accept what the search found, so this is the ${strong('S-method’s')} suite.`;
  const length = size.tests + size.inputs;
  if (length === lowerBound) return say`No complete suite is shorter.`;
  const gain = Math.floor(100 * (1 - length / (history.at(0)?.length ?? length)));
  return say`It is the shortest that was ${strong('found')}${wasStopped ? ' until you stopped' : ''}, not the shortest possible: ${term('length')} ${length}${gain > 0 ? `, ${gain}% below Auto’s` : ''}. None can be below ${lowerBound}.`;
}

export function shortestWalkthrough(suite: Suite, report: SearchReport, proof: Proof): Walkthrough {
  const scene = new Scene(suite);
  const lastOfEachStage = report.history.filter(
    ({ by }, index) => report.history[index + 1]?.by !== by,
  );
  const searching = [
    { text: METHOD_NARRATION[suite.method].idea },
    narrateIdentifiers(scene),
    ...lastOfEachStage.map((last) => narrateStage(report.history, last)),
  ];
  const proving = proof.recording && proofWalkthrough(suite, proof);
  const last = searching.length + (proving?.stepCount ?? 0);

  function step(index: number): Step {
    const { size } = suite;
    if (index < searching.length)
      return {
        ...searching[index],
        heading: ['The search'],
        size: index < searching.length - 1 ? NO_TESTS : size,
        verified: 0,
      };
    if (proving && index < last) return proving.step(index - searching.length);
    const text = say`${counted(size.tests, 'test')} with ${counted(size.inputs, 'input')}, ${strong('proved')} complete from the tests alone. ${explainSearch(suite, report)}`;
    return { heading: ['Finished suite'], size, text };
  }

  const proofPhases =
    proving?.phases.map(({ name, firstStep }) => ({
      name: `Proof: ${name.toLowerCase()}`,
      firstStep: firstStep + searching.length,
    })) ?? [];
  return {
    stepCount: last + 1,
    phases: [
      { name: 'The search', firstStep: 0 },
      ...proofPhases,
      { name: 'Finished suite', firstStep: last },
    ],
    step,
  };
}

function narrateIdentifiers(scene: Scene): Narration {
  const { identifiers = [], method } = scene.suite;
  return {
    text: METHOD_NARRATION[method].identifying,
    exhibit: tableOf(['State', 'Told from the others by'], scene.cover.order, (state) => [
      [scene.state(state)],
      joined(
        identifiers[state].slice(0, 4).map((word) => [scene.word(word)]),
        ', ',
      ),
    ]),
  };
}

function narrateStage(history: readonly Improvement[], { by, length }: Improvement): Narration {
  const count = history.filter((one) => one.by === by).length;
  return {
    text: say`${STAGES[by]} ${count > 1 ? `After ${figure(count)} improvements, the` : 'The'} ${term('length')} is ${strong(figure(length))}.`,
  };
}
