import type { ReactNode } from 'react';
import { branchesOf, STORED_TEST, type AdaptiveRun } from '../../core/execute/adaptive/adaptive';
import { ADAPTIVE_TITLES, explainAdaptive, explainSaving } from '../../explain/execute/adaptive';
import { writeBranch } from '../../formats/suites/tree-test';
import { keepTreeTest } from '../check/suite-actions';
import { Banner } from '../shared/controls/Banner';
import { Prose } from '../shared/prose/Prose';

const TONES = {
  conforms: 'good',
  covered: 'info',
  passed: 'good',
  fail: 'error',
  'beyond-bound': 'warning',
  'over-budget': 'warning',
  interrupted: 'warning',
} as const satisfies Record<AdaptiveRun['verdict'], string>;

export function AdaptiveOutcome({ run }: { run: AdaptiveRun }): ReactNode {
  // A stored test runs from a reset, which a sequence from an unknown state did not.
  const canKeep = run.method !== STORED_TEST && run.cost.resets > 0 && run.tree.size > 1;
  const keep = (): void =>
    keepTreeTest(run.size.inputs, () => Array.from(branchesOf(run), writeBranch).join(''));
  return (
    <Banner
      tone={TONES[run.verdict]}
      actions={canKeep && <button onClick={keep}>Keep as a test</button>}
    >
      <h2>{ADAPTIVE_TITLES[run.verdict]}</h2>
      <Prose text={explainAdaptive(run)} />
      <p className="small">
        <Prose text={explainSaving(run)} />
      </p>
    </Banner>
  );
}
