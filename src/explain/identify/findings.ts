/** The result of each study, as the banner above it says it. */
import type { Cut } from '../../core/identify/search';
import { say, term, type Text } from '../text';
import { adaptiveVerdict } from './adaptive';
import { coverVerdict } from './cover';
import { existenceOf, surveyVerdict } from './overview';
import { presetVerdict } from './preset';
import type * as Study from './studies';
import { uioVerdict } from './uio';

export interface Finding {
  readonly kind: 'found' | 'none' | 'unknown';
  readonly text: Text;
  /** Whether more time could change it. */
  readonly isOutOfTime: boolean;
}

function ranOut(result: { readonly nodes: number; readonly cut?: Cut }): boolean {
  return result.cut === 'budget';
}

export function surveyFinding(study: Study.Survey): Finding {
  const results = study.states.map(({ uio }) => uio);
  const worst = (['unknown', 'none'] as const).find((bad) =>
    study.states.map(existenceOf).includes(bad),
  );
  return { kind: worst ?? 'found', text: surveyVerdict(study), isOutOfTime: results.some(ranOut) };
}

export function uioFinding(study: Study.Uio): Finding {
  const { result } = study.search;
  return { kind: result.kind, text: uioVerdict(study), isOutOfTime: ranOut(result) };
}

export function coverFinding(study: Study.Partial): Finding {
  const [search, cover] = [study.pruned.result, study.cover.result];
  const lack = search.cut ? 'unknown' : 'none';
  return {
    kind: cover.kind === 'covered' ? 'found' : lack,
    text: coverVerdict(study),
    isOutOfTime: ranOut(search) || (cover.kind === 'covered' && !cover.isOptimal),
  };
}

export function presetFinding(study: Study.Preset): Finding {
  const { result } = study.search;
  return { kind: result.kind, text: presetVerdict(study), isOutOfTime: ranOut(result) };
}

export function adaptiveFinding(study: Study.Adaptive | undefined): Finding {
  if (study) {
    return {
      kind: study.obstacle ? 'none' : 'found',
      text: adaptiveVerdict(study),
      isOutOfTime: false,
    };
  }
  const text = say`The budget ran out before it was settled whether there is an
    ${term('adaptive distinguishing sequence')}.`;
  return { kind: 'unknown', text, isOutOfTime: true };
}

/** For above the steps that give the reason. */
export function briefAdaptiveFinding(study: Study.Adaptive | undefined): Finding {
  const finding = adaptiveFinding(study);
  if (study?.obstacle?.kind !== 'merging') return finding;
  const text = say`There is no ${term('adaptive distinguishing sequence')}: some states cannot be
    split without merging two of them.`;
  return { ...finding, text };
}
