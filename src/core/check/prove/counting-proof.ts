import type { Meter } from '../../budget';
import { NONE } from '../../collections';
import { COUNTING_METHODS } from '../../generate/counting/catalogue';
import { buildByCounting } from '../../generate/counting/count';
import { partial } from '../../generate/counting/partial';
import { sc } from '../../generate/counting/sc';
import type { GenerateRequest } from '../../generate/plan';
import { isDeterministic } from '../../nfsm/nfsm';
import { namedNfsmOf } from '../../nfsm/possibilities';
import { childOf } from '../../suite/paths';
import { ROOT, type Tree } from '../../suite/tree';
import type { Problem } from '../problem';

/** How a suite was generated, if it was. */
export type CountingHint = Pick<GenerateRequest, 'method' | 'options' | 'choices'>;

/** A suite is complete if it holds every test that state counting asks for. */
export function holdsCountingSuite(problem: Problem, meter: Meter, hint?: CountingHint): boolean {
  const { tree, maxStates } = problem;
  const machine = namedNfsmOf(problem.specification);
  const hinted = COUNTING_METHODS.find(({ id }) => id === hint?.method);
  const attempts = [
    ...(hinted ? [{ ...hint, method: hinted }] : []),
    { method: isDeterministic(machine.nfsm) ? partial : sc },
  ];
  const onProgress = (fraction: number): void => {
    meter.report('proving', fraction);
    meter.checkClock();
  };
  return attempts.some(({ method, ...wishes }) => {
    const suite = meter.attempt(() =>
      buildByCounting(
        method,
        machine,
        { ...wishes, maxStates, nodeLimit: tree.size },
        { onProgress },
      ),
    );
    return suite && 'tree' in suite && suite.guarantee === 'complete' && contains(tree, suite.tree);
  });
}

function contains(whole: Tree, part: Tree): boolean {
  const image = new Int32Array(part.size).fill(ROOT);
  for (let node = 1; node < part.size; node++) {
    image[node] = childOf(whole, image[part.parent[node]], part.input[node]);
    if (image[node] === NONE) return false;
  }
  return true;
}
