/** What the workers hand over about each search. Every study carries the machine as it was read. */
import type { ExperimentNode } from '../../core/identify/adaptive';
import type { PresetResult } from '../../core/identify/distinguishing';
import type { PartialUios } from '../../core/identify/partial-uio';
import type { NamedMealy } from '../../core/identify/reading';
import type { Observed } from '../../core/identify/search';
import type { Obstacle, SplitNode } from '../../core/identify/splitting-tree';
import type { Surveyed } from '../../core/identify/survey';
import type { UioResult } from '../../core/identify/uio';
import type { UioCover, CoverFact } from '../../core/identify/uio-cover';
import type { State } from '../../core/machine/mealy';

export interface Survey extends NamedMealy {
  readonly states: readonly Surveyed[];
}

export interface Uio extends NamedMealy {
  readonly state: State;
  readonly most: number;
  readonly circuits?: boolean;
  readonly search: Observed<UioResult>;
  readonly unpruned: UioResult;
}

export interface Partial extends NamedMealy {
  readonly state: State;
  readonly innerNodes: boolean;
  readonly extraTest: number;
  /** Chun and Amer's search, with only the first of its `plainCount` partial UIOs. */
  readonly plain: Observed<PartialUios>;
  readonly plainCount: number;
  readonly pruned: Observed<PartialUios>;
  /** Chosen among what the pruned search found. */
  readonly cover: Observed<UioCover, CoverFact>;
}

export interface Preset extends NamedMealy {
  readonly search: Observed<PresetResult>;
}

/** Both trees may be cut to their first nodes. */
export interface Adaptive extends NamedMealy {
  readonly obstacle?: Obstacle;
  readonly tree: readonly SplitNode[];
  readonly treeSize: number;
  readonly experiment: readonly ExperimentNode[];
  readonly experimentSize: number;
  readonly longestRun: number;
}
