import { Meter } from '../budget';
import { range } from '../collections';
import type { Suite } from '../generate/generate';
import type { StandaloneMethod } from '../generate/method';
import { optionsInForce } from '../generate/options';
import type { GenerateRequest } from '../generate/plan';
import type { Refusal, Refused } from '../generate/refusal';
import { resolveChoices, NO_CHOICES } from '../identify/choices';
import { accessSequence } from '../identify/cover';
import { LIMITS } from '../limits';
import { toMealy, type CompiledMachine } from '../machine/compile';
import type { Mealy, State, Word } from '../machine/mealy';
import { firstUnmet } from '../machine/properties';
import { pairsOf } from '../nfsm/pairs';
import type { TreeSize } from '../recorder';
import { ownSpecification } from '../suite/specification';
import { ROOT, TestTree } from '../suite/tree';
import { planRetests, type Form, type RetestPlan } from './cases';
import type { Changes, Revision } from './changes';
import { Family, type Flavour } from './family';
import { knowledgeWithout, TrustedSeparation } from './separation';

export interface RetestEvidence extends RetestPlan {
  readonly changes: Changes;
  readonly modified: readonly number[];
  /** Of the tree after each re-test. */
  readonly sizes: readonly TreeSize[];
  /** The suite of the same flavour for the whole machine. */
  readonly full: TreeSize;
}

export const retest: StandaloneMethod = {
  id: 'retest',
  name: 'Test only what changed',
  citation: 'El-Fakih, Yevtushenko and Bochmann 2002',
  options: [
    { id: 'flavour', values: ['hsi', 'wp', 'w'] },
    { id: 'form', values: ['ordered', 'general'] },
    { id: 'repair', values: ['test', 'no-admission', 'none'] },
  ],
  preconditions: ['deterministic', 'initiallyConnected'],
  takesChoices: true,
  guarantee: ({ repair }) => (repair === 'none' ? 'unproven' : 'changes'),
  generate: (machine, request) => retestSuite(machine, request),
};

/** What must hold for the states of the old implementation to stand for those of both machines. */
export function revisionRefusal(
  machine: CompiledMachine,
  revision: Revision | undefined,
  meter: Meter,
): Refusal | undefined {
  if (!revision) return { kind: 'no-baseline' };
  const { old, changes } = revision;
  const states = Math.max(machine.names.states.length, old.names.states.length);
  if (states > LIMITS.retestStates) return { kind: 'unfit-revision', flaw: 'too-large' };
  if (!changes.isInitialKept) return { kind: 'unfit-revision', flaw: 'initial' };
  if (firstUnmet(old, retest.preconditions)) return { kind: 'unfit-revision', flaw: 'old' };
  for (const version of [machine, old]) {
    const alike = unreducedPair(toMealy(version), meter)?.map(
      (state) => version.names.states[state],
    );
    if (alike) return { kind: 'unfit-revision', flaw: version === old ? 'old' : 'new', alike };
  }
  return undefined;
}

function unreducedPair(mealy: Mealy, meter: Meter): readonly State[] | undefined {
  return new TrustedSeparation(mealy, knowledgeWithout(mealy, []), meter)
    .extended([], pairsOf(mealy.stateCount))
    .left.at(0);
}

export function modifiedCells(machine: CompiledMachine, { added, changed }: Changes): number[] {
  return [...added, ...changed].map(
    (index) => machine.source[index] * machine.names.inputs.length + machine.input[index],
  );
}

function retestSuite(
  machine: CompiledMachine,
  { revision, choices = NO_CHOICES, ...request }: GenerateRequest,
): Suite | Refused {
  const meter = new Meter();
  const refusal = revisionRefusal(machine, revision, meter);
  if (refusal || !revision) return { refusal: refusal ?? { kind: 'no-baseline' } };
  const [mealy, { names }] = [toMealy(machine), machine];
  const { identifiers, errors } = resolveChoices(mealy, names, { ...choices, preambles: [] });
  if (errors.length > 0) return { refusal: { kind: 'bad-choice', error: errors[0], names } };

  const options = optionsInForce(retest.options, request.options ?? {});
  const form = { isOrdered: options.form === 'ordered', repair: options.repair as Form['repair'] };
  const modified = modifiedCells(machine, revision.changes);
  const family = new Family(mealy, modified, options.flavour as Flavour, identifiers, meter);
  if (family.unserved && modified.length > 0)
    return {
      refusal: {
        kind: 'no-characterising-set',
        states: family.unserved.map((state) => names.states[state]),
      },
    };

  const plan = planRetests(mealy, new Set(modified), family, form);
  const { tree, sizes } = treeOf(mealy, plan);
  const full =
    fullSuite(mealy, family.unserved ? 'hsi' : family.flavour, identifiers, meter) ?? tree;
  return {
    method: retest.id,
    options,
    guarantee: retest.guarantee(options, 0),
    specification: ownSpecification(mealy, names),
    extra: 0,
    maxStates: mealy.stateCount,
    cover: plan.cover,
    tree: tree.finish(),
    size: tree.measures,
    retest: { ...plan, changes: revision.changes, modified, sizes, full: full.measures },
  };
}

function treeOf(
  mealy: Mealy,
  { cover, retests }: RetestPlan,
): { tree: TestTree; sizes: TreeSize[] } {
  const tree = new TestTree(mealy);
  const sizes = retests.map(({ state, input, words }) => {
    const start = tree.append(ROOT, [
      ...accessSequence(cover, state),
      ...(input === undefined ? [] : [input]),
    ]);
    for (const word of words) tree.append(start, word);
    return tree.measures;
  });
  return { tree, sizes };
}

/** A complete suite without extra states, for a partial machine too: the re-test in which everything is modified. */
export function fullSuite(
  mealy: Mealy,
  flavour: Flavour,
  chosen: ReadonlyMap<State, readonly Word[]>,
  meter: Meter,
): TestTree | undefined {
  const all = range(mealy.next.length);
  const family = new Family(mealy, all, flavour, chosen, meter);
  return family.unserved
    ? undefined
    : treeOf(mealy, planRetests(mealy, new Set(all), family, { isOrdered: false, repair: 'test' }))
        .tree;
}
