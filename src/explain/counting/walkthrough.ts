import { cheapest } from '../../core/collections';
import {
  closestCounter,
  type CountingEvidence,
  type CountingFact,
} from '../../core/generate/counting/counting';
import type { Suite } from '../../core/generate/generate';
import { NO_TESTS } from '../../core/recorder';
import { wordOf } from '../../core/suite/paths';
import { ROOT, type TreeNode } from '../../core/suite/tree';
import { METHOD_NARRATION } from '../construction/methods';
import { LARGER_STEPS } from '../construction/scene';
import { explainGuarantee } from '../generation';
import { SetSpeaker } from '../nfsm/speaker';
import {
  phasesOf,
  tableOf,
  type Narration,
  type Step,
  type Trace,
  type Walkthrough,
} from '../step';
import { counted, figure, joined, say, strong, term, type Text } from '../text';
import { countingBlocks } from './blocks';

type Fact<Kind> = Extract<CountingFact, { kind: Kind }>;

const COUNTERS_SHOWN = 4;

export function countingWalkthrough(suite: Suite, counting: CountingEvidence): Walkthrough {
  const narrator = new CountingNarrator(suite, counting);
  const { entries = [], detailedEntries = 0 } = counting.recording ?? {};
  const opening = [
    { phase: 'The idea', text: METHOD_NARRATION[suite.method].idea },
    ...countingBlocks(suite, counting),
  ];
  const names = [
    ...opening.map(({ phase }) => phase),
    ...entries.map(() => 'Grow the branches'),
    'Finished suite',
  ];

  function step(index: number): Step {
    const heading = [names[index]];
    if (index < opening.length)
      return { ...opening[index], heading, size: NO_TESTS, notes: new Map() };
    const entry = entries.at(index - opening.length);
    if (!entry) return { heading, text: narrator.finish(), size: suite.size };
    const { fact, ...size } = entry;
    const notes = new Map(
      entries
        .slice(0, index - opening.length + 1)
        .flatMap((one) =>
          one.fact.kind === 'visit' ? [[one.fact.node, narrator.standing(one.fact)] as const] : [],
        ),
    );
    return {
      ...narrator.tell(fact),
      size,
      notes,
      heading: index - opening.length < detailedEntries ? heading : [...heading, LARGER_STEPS],
    };
  }
  return { stepCount: names.length, phases: phasesOf(names), step };
}

/** "2/3" while a branch goes on, and "3/3 ■" where it stops. */
function counterNote(count: number, threshold: number): string {
  return `${count}/${threshold}${count >= threshold ? ' ■' : ''}`;
}

/** In the finished tree. */
export function counterAt(
  { count, threshold }: CountingEvidence,
  node: TreeNode,
): string | undefined {
  return threshold[node] ? counterNote(count[node], threshold[node]) : undefined;
}

class CountingNarrator extends SetSpeaker {
  constructor(
    private readonly suite: Suite,
    private readonly counting: CountingEvidence,
  ) {
    super(suite.specification.names);
  }

  tell(fact: CountingFact): Narration {
    switch (fact.kind) {
      case 'root':
        return this.root(fact);
      case 'visit':
        return this.visit(fact);
      case 'identify':
        return {
          text: say`After ${this.node(fact.node)} the machine is in ${this.anyOf(fact.states)}. We add
            ${this.words(fact.words)}, so that the implementation must show that it is in no state that can be told from the right one.`,
          trace: this.traceTo(fact.node),
          marked: [fact.node],
        };
      case 'chains':
        return this.chains(fact);
    }
  }

  /** That of the run which has furthest to go. */
  standing({ runs }: Fact<'visit'>): string {
    const { counters } = this.counting;
    const standings = runs.map(({ counts }) => {
      const closest = closestCounter(counters, counts);
      return [counts[closest], counters[closest].threshold] as const;
    });
    return counterNote(...cheapest(standings, ([count, threshold]) => count - threshold));
  }

  finish(): Text {
    const { size, options } = this.suite;
    const trimming =
      options.trim === 'yes' ? ' Endings on which every output is allowed have been cut off.' : '';
    return say`Every branch has ended.${trimming} Each path from the root to a leaf is a test:
      ${counted(size.tests, 'test')} with ${counted(size.inputs, 'input')} in all. ${explainGuarantee(this.suite)}`;
  }

  private node(node: TreeNode): Text {
    return [node === ROOT ? 'a reset' : this.word(wordOf(this.suite.tree, node))];
  }

  private traceTo(node: TreeNode, from: TreeNode = node): Trace {
    return { word: wordOf(this.suite.tree, node), stressFrom: this.suite.tree.depth[from] };
  }

  private root({ state, node }: Fact<'root'>): Narration {
    const { depth } = this.counting;
    const plan =
      depth === undefined
        ? say`we try every defined input, with all counters at 0`
        : say`we add every defined sequence of up to ${counted(depth, 'input')}`;
    return {
      text: say`From ${this.state(state)}, which we reach after ${this.node(node)}, ${plan}.`,
      trace: this.traceTo(node, ROOT),
      marked: [node],
    };
  }

  private visit({ node, root, runs, end }: Fact<'visit'>): Narration {
    const { counters } = this.counting;
    const closest = runs.map(({ counts }) => closestCounter(counters, counts));
    const shown = [...new Set([...closest, ...counters.keys()])]
      .slice(0, COUNTERS_SHOWN)
      .sort((a, b) => a - b);
    const standing = (counts: readonly number[], counter: number): Text => {
      const text = `${figure(counts[counter])} of ${figure(counters[counter].threshold)}`;
      return [counts[counter] >= counters[counter].threshold ? strong(`${text} ■`) : text];
    };
    const outcomes = {
      threshold: say`${runs.length > 1 ? 'Whichever way it went, a counter has' : `Counter ${closest[0] + 1} has`} reached its threshold. No shortest way to a failure goes on from here, so ${strong('the branch stops')}.`,
      'dead-end': say`No input is defined there, so ${strong('the branch ends')}. It is a test all the same.`,
      open: say`${runs.length > 1 ? 'On some way there, no' : 'No'} counter has reached its threshold, so a fault could still hide further on.`,
    };
    return {
      text: say`After ${this.node(node)} we count a visit to ${this.anyOf([...new Set(runs.map(({ state }) => state))])}. ${outcomes[end ?? 'open']}`,
      trace: this.traceTo(node, root),
      marked: [node],
      exhibit: tableOf(
        ['Run in', ...shown.map((counter) => `Counter ${counter + 1}`)],
        runs,
        ({ state, counts }) => [
          [this.state(state)],
          ...shown.map((counter) => standing(counts, counter)),
        ],
      ),
    };
  }

  private chains({ node, chains, newRoots }: Fact<'chains'>): Narration {
    const work = say` We relied on the access ${newRoots.length === 1 ? 'sequence' : 'sequences'} of ${this.allOf(newRoots)}, so branches must start there too.`;
    const proof =
      chains.length === 1
        ? say`They all ${term('covers', 'cover')} one state, so no sequence is needed to tell them apart.`
        : say`If the two are in one row, the branch has gone round a loop. Otherwise the sequences that we now add expose it.`;
    return {
      text: say`With the access sequences that makes ${this.suite.maxStates + 1} visits, so two of them find the implementation in one state. ${proof}${newRoots.length > 0 ? work : []}`,
      trace: this.traceTo(node),
      marked: chains.flatMap(({ nodes }) => nodes),
      exhibit: tableOf(
        ['For', 'Reached as', 'Visited after', 'Then apply'],
        chains,
        ({ member, coreState, nodes, separators }) => [
          [this.state(member)],
          [this.state(coreState)],
          nodes.length > 0
            ? joined(
                nodes.map((one) => this.node(one)),
                ' · ',
              )
            : ['–'],
          this.words(separators),
        ],
      ),
    };
  }
}
