import type { Word } from '../../machine/mealy';
import type { Approaches } from '../../suite/approaches';
import type { ConvergentGraph, NodeClass } from '../../suite/convergent-graph';
import { cheapestPlace, classAfter, placesFor } from '../../suite/placement';
import type { Purpose } from '../facts';
import type { Construction } from '../method';

export interface GraphConstruction extends Construction {
  readonly graph: ConvergentGraph;
  /** If given, sequences are hung after anchors alone, and tests that end elsewhere may be led there. */
  readonly approaches?: Approaches;
}

/** Makes sure that `word` follows a class, by adding it wherever that costs least. */
export function hang(
  { graph, approaches, recorder }: GraphConstruction,
  start: NodeClass,
  word: Word,
  purpose: Purpose,
): void {
  const places = placesFor(graph, start, word);
  if (places.length > 0) {
    const approach = approaches?.placeFor(graph.stateOf(start), word, cheapestPlace(places).cost);
    if (approach) places.push(approach);
    const { nodeClass, node, way, done } = cheapestPlace(places);
    graph.write(nodeClass, node, way ? way.concat(word.slice(done)) : word.slice(done));
  }
  recorder?.detail?.add({
    kind: 'hang',
    after: graph.shallowest(start),
    word: [...word],
    purpose,
    places,
    end: places.length > 0 ? graph.tree.size - 1 : graph.shallowest(classAfter(graph, start, word)),
  });
}
