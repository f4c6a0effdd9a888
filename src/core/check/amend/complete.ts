import { Meter, type Budget } from '../../budget';
import { cheapest } from '../../collections';
import { h } from '../../generate/convergent/h';
import { spyh } from '../../generate/convergent/spyh';
import type { Method } from '../../generate/method';
import { planMethod } from '../../generate/plan';
import { LIMITS } from '../../limits';
import { isPartial, type Word } from '../../machine/mealy';
import { suiteLength } from '../../recorder';
import { fullSuite } from '../../retest/retest';
import { leavesOf, wordOf, wordsIn } from '../../suite/paths';
import { ScriptWriter } from '../../suite/script';
import { ROOT, withinTreeLimit } from '../../suite/tree';
import { checkWith, type Verdict } from '../check';
import { copyTree, withTree, type Problem } from '../problem';
import { standardCover } from '../prove/covers';
import { dropSpareTests, keptPart, nodesInProof } from './pruning';

export interface Completion {
  /** The tests to add. One may continue a test that is there, which then costs no reset. */
  readonly added: readonly Word[];
  /** The old tests and the new. The old nodes keep their numbers. */
  readonly completed: Problem;
  /** On `completed`; complete unless the budget or the size of the tree ran out. */
  readonly verdict: Verdict;
}

const WORK_FOR_FIRST_CHECK = 60_000_000;
const WORK_FOR_EXPOSING = 5_000_000;

/** Keeps every test, and adds the shortest of a few ways to make the suite complete. */
export function completeSuite(problem: Problem, budget: Budget = {}): Completion {
  const meter = new Meter(budget);
  const check = (suite: Problem): Verdict => checkWith(suite, meter);
  const before = meter.attempt(() => check(problem), WORK_FOR_FIRST_CHECK) ?? check(problem);
  if (before.verdict === 'complete') return { added: [], completed: problem, verdict: before };

  const methods = isPartial(problem.specification.mealy) ? [] : [spyh, h];
  const offers = methods.flatMap(
    (method) => meter.attempt(() => byMethod(problem, method, meter)) ?? [],
  );
  const byIdentifiers =
    methods.length === 0 && meter.attempt(() => byHarmonisedIdentifiers(problem, meter));
  if (byIdentifiers) offers.push(byIdentifiers);
  const work = offers.length > 0 ? WORK_FOR_EXPOSING : Infinity;
  const exposed = meter.attempt(() => byExposingTests(problem, meter), work);
  if (exposed) offers.push(exposed);
  if (offers.length === 0) return { added: [], completed: problem, verdict: before };

  const completed = cheapest(offers, ({ size }) => suiteLength(size));
  const added = [...leavesOf(completed.tree)]
    .filter((leaf) => leaf >= problem.tree.size)
    .map((leaf) => wordOf(completed.tree, leaf));
  return { added, completed, verdict: check(completed) };
}

/** H and SPYH add only the sequences that the tree lacks, whatever it held at the start. */
function byMethod(problem: Problem, method: Method, meter: Meter): Problem | undefined {
  const { specification, extra } = problem;
  const plan = planMethod(method, specification, { extra });
  if ('refusal' in plan) return undefined;
  const tree = copyTree(problem).copy;
  const onProgress = (fraction: number): void => {
    meter.report('completing', fraction);
    meter.spend(specification.mealy.next.length);
  };
  const construction = { ...plan.task, tree, script: new ScriptWriter(tree), onProgress };
  if (!withinTreeLimit(() => method.build(construction))) return undefined;
  return withoutSpareAdditions(withTree(problem, tree), problem.tree.size, meter);
}

/** For a partial machine whose states can all be told apart, without extra states. */
function byHarmonisedIdentifiers(problem: Problem, meter: Meter): Problem | undefined {
  const { mealy } = problem.specification;
  const full =
    problem.extra === 0 &&
    mealy.stateCount <= LIMITS.retestStates &&
    fullSuite(mealy, 'hsi', new Map(), meter);
  if (!full) return undefined;
  const tree = copyTree(problem).copy.addTests(wordsIn(full));
  return withoutSpareAdditions(withTree(problem, tree), problem.tree.size, meter);
}

function withoutSpareAdditions(suite: Problem, oldNodes: number, meter: Meter): Problem {
  const cover = standardCover(suite);
  const kept = cover && nodesInProof(suite, cover, meter)?.fill(1, 0, oldNodes);
  if (!kept) return suite;
  dropSpareTests(suite, kept, cover, meter, oldNodes);
  return keptPart(suite, kept).part;
}

/** Adds the test that exposes each witness, until there is none. It serves partial machines too. */
function byExposingTests(problem: Problem, meter: Meter): Problem | undefined {
  const tree = copyTree(problem).copy;
  for (;;) {
    meter.spend(tree.size + 10 * tree.mealy.next.length);
    const suite = withTree(problem, tree);
    const verdict = checkWith(suite, meter);
    if (verdict.verdict !== 'incomplete') return verdict.verdict === 'complete' ? suite : undefined;
    tree.append(ROOT, verdict.witness.exposingTest);
  }
}
