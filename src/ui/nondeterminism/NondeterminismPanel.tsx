import type { ReactNode } from 'react';
import { optionsOf, Select } from '../shared/controls/Select';
import { shortened } from '../shared/prose/labels';
import { useTested } from '../stores/tested';
import { Converting } from './Converting';
import { Identifying } from './Identifying';
import { Kinds } from './Kinds';
import {
  NONDETERMINISM_PAGES,
  openNondeterminism,
  useNondeterminismView,
  useSilentInput,
  type NondeterminismPage,
} from './nondeterminism-store';
import './nondeterminism.css';
import { Reaching } from './Reaching';

const VIEWS: Record<NondeterminismPage, () => ReactNode> = {
  kinds: Kinds,
  observable: Converting,
  reach: Reaching,
  identify: Identifying,
};

export function NondeterminismPanel(): ReactNode {
  const page = useNondeterminismView((view) => view.page);
  const View = VIEWS[page];
  return (
    <>
      <div className="analysis-controls row small">
        <label className="field muted">
          Show
          <Select
            aria-label="Show"
            value={page}
            options={optionsOf(NONDETERMINISM_PAGES)}
            onChange={openNondeterminism}
          />
        </label>
        {(page === 'kinds' || page === 'observable') && <SilentInput />}
      </div>
      <View />
    </>
  );
}

function SilentInput(): ReactNode {
  const { inputs } = useTested();
  const silent = useSilentInput();
  return (
    <label
      className="field muted"
      title="An input that stands for a step which the machine takes by itself, unseen"
    >
      Silent step
      <Select
        aria-label="Silent step"
        value={silent === undefined ? -1 : inputs.indexOf(silent)}
        options={[
          [-1, 'None'],
          ...inputs.map((input, index) => [index, shortened(input, 24)] as const),
        ]}
        onChange={(index) => useNondeterminismView.setState({ silent: inputs[index] })}
      />
    </label>
  );
}
