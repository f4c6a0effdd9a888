import type { Word } from '../machine/mealy';
import type { ConvergentGraph, NodeClass } from '../suite/convergent-graph';
import { cheapestPlace, classAfter, placesFor } from '../suite/placement';
import type { Purpose } from './facts';
import type { Construction } from './method';

export interface GraphConstruction extends Construction {
  readonly graph: ConvergentGraph;
}

/** Makes sure that `word` follows a class, by adding it wherever that costs least. */
export function hang(
  { graph, recorder }: GraphConstruction,
  start: NodeClass,
  word: Word,
  purpose: Purpose,
): void {
  const places = placesFor(graph, start, word);
  if (places.length > 0) {
    const place = cheapestPlace(places);
    graph.write(place.nodeClass, place.node, word.slice(place.done));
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
