import { NONE } from '../../../collections';
import type { Input } from '../../../machine/mealy';
import type { NodeClass } from '../../../suite/convergent-graph';
import type { ClassGraph } from '../class-graph';
import type { Separation } from '../separation';

/** Classes of one state, with what the tests apply after all of them alike. */
class Bundle {
  private known?: Map<Input, Bundle>;

  constructor(
    private readonly graph: ClassGraph,
    readonly classes: readonly NodeClass[],
  ) {}

  get state(): number {
    return this.graph.tree.state[this.classes[0]];
  }

  /** It stops short of anchors, through which it could go round. */
  get children(): Map<Input, Bundle> {
    const { graph, classes } = this;
    if (this.known) return this.known;
    this.known = new Map();
    for (const edge of classes.some((one) => graph.isAnchor(one))
      ? []
      : graph.edgesOf(classes[0])) {
      const input = graph.tree.input[edge];
      const edges = classes.map((one) => graph.edge(one, input));
      if (!edges.includes(NONE))
        this.known.set(
          input,
          new Bundle(
            graph,
            edges.map((one) => graph.classOf(one)),
          ),
        );
    }
    return this.known;
  }
}

/** Whether every class of each list is separated from every class of the others. A list has one state. */
export function arePairwiseApart(
  separation: Separation,
  lists: readonly (readonly NodeClass[])[],
): boolean {
  const bundles = lists.map((classes) => new Bundle(separation.graph, classes));
  return bundles.every((one, index) =>
    bundles
      .slice(0, index)
      .every(
        (other) =>
          shareASeparatingWord(separation, one, other) ||
          one.classes.every((member) => separation.unseparated(member, other.classes).length === 0),
      ),
  );
}

/** One word mostly serves all pairs of two states, which spares trying each. */
function shareASeparatingWord(
  { graph: { mealy }, meter }: Separation,
  first: Bundle,
  second: Bundle,
): boolean {
  const pairs = [[first, second]];
  for (const [one, other] of pairs) {
    meter.spend(4 * one.children.size);
    for (const [input, child] of one.children) {
      const otherChild = other.children.get(input);
      if (!otherChild) continue;
      if (
        mealy.output[one.state * mealy.inputCount + input] !==
        mealy.output[other.state * mealy.inputCount + input]
      )
        return true;
      if (child.state !== otherChild.state) pairs.push([child, otherChild]);
    }
  }
  return false;
}
