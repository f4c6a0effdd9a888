/** `localize_fault`: tests again with a tree and UIOs that avoid one suspect after the other. */
import { range } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import { buildSuite, type Suite } from '../../generate/generate';
import type { Method } from '../../generate/method';
import type { Plan } from '../../generate/plan';
import type { Refused } from '../../generate/refusal';
import { buildInPhases } from '../../generate/scripted/dd';
import { tuldTree, type TuldTree, type UioOffer } from '../../generate/scripted/tuld';
import { cellsAlong, transitionAt, type Mealy, type Word } from '../../machine/mealy';
import type { Investigation } from '../investigation';
import { Verification } from '../verification';
import { firstResolution } from './resolution';

const FILTERS = ['strict', 'relaxed'] as const;
/** The strict filter rejects most UIOs, so it gets several to choose from. */
const UIOS_SOUGHT = 12;

/** The fault is never lost, but need not be the only suspect that is left. */
export function* localise(
  investigation: Investigation,
  plan: Plan,
  suspects: readonly number[],
): Experiment<void> {
  const verification = new Verification(investigation.inquiry);
  let left = suspects;
  for (const avoided of suspects) {
    if (left.length <= 1) break;
    if (!left.includes(avoided)) continue;
    const round = roundAvoiding(investigation.mealy, verification, avoided);
    const suite = round && suiteWith(plan, round.tree);
    if (!round || !suite || 'refusal' in suite) {
      investigation.note({ kind: 'localise', avoided });
      continue;
    }
    const resolution = yield* firstResolution(investigation, suite);
    left = left.filter((cell) => resolution?.cells.includes(cell));
    investigation.suspectCells(left);
    const { filter, tree } = round;
    investigation.note({
      kind: 'localise',
      avoided,
      round: { filter, cover: tree.cover, uios: tree.uios, resolution },
    });
  }
}

function suiteWith(plan: Plan, tree: TuldTree): Suite | Refused {
  const method: Method = {
    ...plan.method,
    build: (construction) => buildInPhases(construction, tree),
  };
  return buildSuite({ ...plan, method });
}

interface Round {
  readonly filter: (typeof FILTERS)[number];
  readonly tree: TuldTree;
}

/** Strict UIOs avoid the transition from every state; relaxed ones only from their own. */
function roundAvoiding(
  mealy: Mealy,
  verification: Verification,
  avoided: number,
): Round | undefined {
  const states = range(mealy.stateCount);
  const avoidsAlways = (word: Word): boolean =>
    states.every((state) => !cellsAlong(mealy, state, word).includes(avoided));
  for (const filter of FILTERS) {
    const offer: UioOffer = (state, isAllowed) => {
      const isBarred = (cell: number): boolean =>
        cell === avoided || !isAllowed(transitionAt(mealy, cell));
      const uios = verification.uiosAvoiding(
        state,
        isBarred,
        filter === 'strict' ? UIOS_SOUGHT : 1,
      );
      return uios.find((word) => filter === 'relaxed' || avoidsAlways(word));
    };
    if (!states.every((state) => offer(state, () => true))) continue;
    const tree = tuldTree(mealy, offer, { barred: transitionAt(mealy, avoided) });
    if (tree.cover.order.length === mealy.stateCount) return { filter, tree };
  }
  return undefined;
}
