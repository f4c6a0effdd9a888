// The rules by which transitions are verified. docs/checking.md says why each is sound.
import type { Meter } from '../../budget';
import { NONE } from '../../collections';
import { definedCells, isPartial, nextState, sourceOf } from '../../machine/mealy';
import type { NodeClass } from '../../suite/convergent-graph';
import type { TreeNode } from '../../suite/tree';
import type { ClassGraph } from './class-graph';
import type { Separation } from './separation';
import { closeBySplit } from './split/split';

export type Rule = 'E' | 'E+' | 'H' | 'L' | 'Split';

/** Classes that one sequence reaches: after the transition and, for rule L, after its target. */
export interface Window {
  readonly edges: readonly TreeNode[];
  readonly length: number;
  readonly before?: Window;
}

/** Told of each use of a rule, before the graph changes. */
export interface RuleObserver {
  applying(rule: Rule, edge: TreeNode, windows: readonly Window[]): void;
  applied(rule: Rule, edge: TreeNode): void;
}

/** A proof in progress, for one cover. */
export interface Attempt {
  readonly graph: ClassGraph;
  readonly separation: Separation;
  readonly extra: number;
  readonly meter: Meter;
  readonly observer?: RuleObserver;
}

/** Applies the rules, and gives the transitions that stand in the way: none if it is proved. */
export function applyRules(attempt: Attempt): number[] {
  if (attempt.extra === 0) {
    sweep(attempt, (cell) => ruleE(attempt, cell));
    ruleEPlus(attempt);
    return pendingCells(attempt.graph);
  }
  if (pendingCells(attempt.graph).every(meetsH(attempt))) return concludeByH(attempt);
  // The counting lemma may need an input sequence that a partial machine does not define.
  if (!isPartial(attempt.graph.mealy)) sweep(attempt, (cell) => ruleL(attempt, cell));
  const meets = meetsH(attempt);
  const stalled = pendingCells(attempt.graph).filter(
    (cell, index, all) => !meets(cell, index, all),
  );
  if (stalled.length === 0) return concludeByH(attempt);
  return isProvedBySplit(attempt) ? [] : stalled;
}

/** The transitions that do not join two anchors, those nearest to the initial state first. */
export function pendingCells({ mealy, tree, anchors, verified }: ClassGraph): number[] {
  const depth = (cell: number): number =>
    tree.depth[anchors[sourceOf(mealy, cell)]] + tree.depth[anchors[mealy.next[cell]]];
  return definedCells(mealy)
    .filter((cell) => !verified.has(cell))
    .sort((first, second) => depth(first) - depth(second));
}

function sweep({ graph, meter }: Attempt, rule: (cell: number) => void): void {
  let pending = pendingCells(graph);
  for (let before = Infinity; pending.length < before;) {
    before = pending.length;
    for (const cell of pending) {
      meter.report('proving', graph.verified.size / graph.mealy.next.length);
      meter.spend(1);
      if (!graph.verified.has(cell) && graph.edgeAt(cell) !== NONE) rule(cell);
    }
    pending = pending.filter((cell) => !graph.verified.has(cell));
  }
}

function merge({ graph, observer }: Attempt, rule: Rule, windows: readonly Window[]): void {
  const [edge] = windows[0].edges;
  observer?.applying(rule, edge, windows);
  graph.merge(graph.classOf(edge));
  observer?.applied(rule, edge);
}

/** Without extra states, a class that can be no other anchor is its own. */
function mergeIfIdentified(attempt: Attempt, rule: Rule, edge: TreeNode): boolean {
  if (!attempt.separation.isIdentified(attempt.graph.classOf(edge))) return false;
  merge(attempt, rule, [{ edges: [edge], length: 0 }]);
  return true;
}

function ruleE(attempt: Attempt, cell: number): void {
  mergeIfIdentified(attempt, 'E', attempt.graph.edgeAt(cell));
}

/** Rule E for every class, the deepest first, so that their candidates serve those above. */
function ruleEPlus(attempt: Attempt): void {
  const { graph, separation } = attempt;
  const total = definedCells(graph.mealy).length;
  for (let changed = true; changed && graph.verified.size < total;) {
    changed = false;
    separation.disjointCandidatesDiffer = true;
    attempt.meter.spend(graph.tree.size);
    for (let node = graph.tree.size - 1; node > 0 && graph.verified.size < total; node--) {
      const isOpen = graph.classOf(node) === node && !graph.isAnchor(node);
      if (!isOpen || graph.firstEdge[node] === NONE) continue;
      if (mergeIfIdentified(attempt, 'E+', node)) changed = true;
    }
  }
}

function ruleL(attempt: Attempt, cell: number): void {
  const { graph } = attempt;
  const sides = [graph.edgeAt(cell), graph.anchors[graph.mealy.next[cell]]];
  const windows = windowsAfter(attempt, sides);
  if (windows && areToldApart(attempt, windows)) merge(attempt, 'L', windows);
}

function meetsH(attempt: Attempt): (cell: number, index: number, all: number[]) => boolean {
  return (cell, index, all) => {
    attempt.meter.report('proving', index / all.length);
    const windows = windowsAfter(attempt, [attempt.graph.edgeAt(cell)]);
    return windows !== undefined && areToldApart(attempt, windows);
  };
}

/** Rule H verifies no transition by itself, but all that are pending at once. */
function concludeByH(attempt: Attempt): number[] {
  const { graph, observer } = attempt;
  if (!observer) return [];
  for (const cell of pendingCells(graph)) {
    const edge = graph.edgeAt(cell);
    observer.applying('H', edge, windowsAfter(attempt, [edge]) ?? []);
    observer.applied('H', edge);
  }
  return [];
}

/** Like rule H, it merges nothing, and holds only if it holds for all that is pending. */
function isProvedBySplit({ graph, separation, extra, observer }: Attempt): boolean {
  const closed =
    extra === 1 && !isPartial(graph.mealy) && closeBySplit(separation, pendingCells(graph));
  if (!closed) return false;
  graph.closed = closed;
  for (const edge of observer ? closed.map((cell) => graph.edgeAt(cell)) : []) {
    observer?.applying('Split', edge, [{ edges: [edge], length: 0 }]);
    observer?.applied('Split', edge);
  }
  return true;
}

/** One window for every defined sequence of up to k inputs; undefined if the tests lack one. */
function windowsAfter({ graph, extra, meter }: Attempt, sides: TreeNode[]): Window[] | undefined {
  if (sides.includes(NONE)) return undefined;
  const { mealy, tree } = graph;
  const windows: Window[] = [{ edges: sides, length: 0 }];
  for (const before of windows) {
    if (before.length >= extra) break;
    meter.spend(mealy.inputCount);
    for (let input = 0; input < mealy.inputCount; input++) {
      if (nextState(mealy, tree.state[before.edges[0]], input) === NONE) continue;
      const edges = before.edges.map((edge) => graph.edge(graph.classOf(edge), input));
      if (edges.includes(NONE)) return undefined;
      windows.push({ edges, length: before.length + 1, before });
    }
  }
  return windows;
}

function areToldApart({ graph, separation }: Attempt, windows: readonly Window[]): boolean {
  return windows.every((window) => {
    const earlier = classesBefore(graph, window);
    return openClasses(graph, window).every(
      (side) => separation.isIdentified(side) && separation.unseparated(side, earlier).length === 0,
    );
  });
}

/** Anchors are left out: an identified class is separated from them anyway. */
export function openClasses(graph: ClassGraph, { edges }: Window): NodeClass[] {
  return edges.map((edge) => graph.classOf(edge)).filter((side) => !graph.isAnchor(side));
}

export function classesBefore(graph: ClassGraph, window: Window): NodeClass[] {
  const classes = [];
  for (let at = window.before; at; at = at.before) classes.push(...openClasses(graph, at));
  return classes;
}
