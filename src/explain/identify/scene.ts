/** What a step of a search shows beside its sentence. */
import type { State, Transition } from '../../core/machine/mealy';
import { phasesOf, type Telling, type Walkthrough } from '../step';
import type { Text } from '../text';

export interface FigureNode {
  /** NONE for the root. A parent comes before its children. */
  readonly parent: number;
  /** What leads to it. */
  readonly edge: Text;
  readonly label: Text;
}

/** What has become of a node. */
export interface Mark {
  readonly tone: 'good' | 'ended' | 'open';
  readonly text: Text;
}

export interface TreeFigure {
  readonly title: string;
  readonly legend?: string;
  /** The same objects at every step, so that a view need draw only what is new. */
  readonly nodes: readonly FigureNode[];
  readonly marks: ReadonlyMap<number, Mark>;
  readonly current?: number;
  /** The node that the current one repeats or loses to. */
  readonly related?: number;
  /** Counters, the queue and the like. */
  readonly notes: readonly Text[];
}

/** Which rivals each partial UIO rules out. */
export interface CoverGrid {
  readonly rivals: readonly Text[];
  readonly rows: readonly {
    readonly label: Text;
    readonly cost: number;
    readonly rulesOut: readonly boolean[];
    readonly role: 'chosen' | 'candidate' | 'dominated';
  }[];
  /** For each rival, whether a chosen row rules it out. */
  readonly covered: readonly boolean[];
  readonly omittedRows: number;
  readonly omittedRivals: number;
}

/** A run that began in `origin` is now in `at`. */
export interface Token {
  readonly origin: State;
  readonly at: State;
}

/** Several runs of one word, and the transition that each took last. */
export interface Runs {
  readonly tokens: readonly Token[];
  readonly taken: readonly Transition[];
  /** Whether the first is that of the state in question, and the others those of its rivals. */
  readonly hasLeader?: boolean;
}

export interface Scene extends Telling, Partial<Runs> {
  readonly trees: readonly TreeFigure[];
  readonly grid?: CoverGrid;
}

export interface Planned {
  readonly phase: string;
  readonly scene: () => Scene;
}

export function walkthroughOf(steps: readonly Planned[]): Walkthrough<Scene> {
  return {
    stepCount: steps.length,
    phases: phasesOf(steps.map(({ phase }) => phase)),
    step: (index) => steps[index].scene(),
  };
}
