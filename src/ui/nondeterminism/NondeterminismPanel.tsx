import type { ReactNode } from 'react';
import '../identify/identify.css';
import { shortened } from '../shared/prose/labels';
import { useTested } from '../stores/tested';
import { Converting } from './Converting';
import { Identifying } from './Identifying';
import { Kinds } from './Kinds';
import {
  NONDETERMINISM_PAGES,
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
      <div className="identify-controls row small">
        <label className="field muted">
          Show
          <select
            aria-label="Show"
            value={page}
            onChange={({ target }) =>
              useNondeterminismView.setState({ page: target.value as NondeterminismPage })
            }
          >
            {Object.entries(NONDETERMINISM_PAGES).map(([id, name]) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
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
      <select
        aria-label="Silent step"
        value={silent === undefined ? -1 : inputs.indexOf(silent)}
        onChange={({ target }) =>
          useNondeterminismView.setState({ silent: inputs[Number(target.value)] })
        }
      >
        <option value={-1}>None</option>
        {inputs.map((input, index) => (
          <option key={input} value={index}>
            {shortened(input, 24)}
          </option>
        ))}
      </select>
    </label>
  );
}
