import { useMemo, type ReactNode } from 'react';
import { AUTO } from '../../core/generate/catalogue';
import { methodDespite, type Lack } from '../../core/generate/lacks';
import { declarationOf } from '../../core/generate/plan';
import type { Refusal } from '../../core/generate/refusal';
import type { Names } from '../../core/machine/compile';
import { explainRefusal, isForAuto } from '../../explain/generation';
import { counted } from '../../explain/text';
import { BaselineChoices } from '../baseline/BaselineChoices';
import { changeSeparators } from '../identify/choices';
import { Remedies } from '../remedies/Remedies';
import { Banner } from '../shared/controls/Banner';
import { Prose } from '../shared/prose/Prose';
import { changeSettings, useSettings } from '../stores/document';
import { useShine } from '../stores/spotlight';
import { spotlightOnWitness } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';
import { useView } from '../stores/view';
import { changeMethod, goToIdentifying } from './method-actions';

/** Why a method gave no suite, and what can be done about it. */
export function RefusalBanner({ refusal }: { refusal: Refusal }): ReactNode {
  const machine = useCompiledMachine();
  const method = useSettings().method;
  const ways = waysOut(refusal);
  useShine(
    useMemo(
      () =>
        refusal.kind === 'precondition' ? spotlightOnWitness(machine, refusal.witness) : undefined,
      [machine, refusal],
    ),
  );
  return (
    <Banner tone={refusal.kind === 'empty' ? 'info' : 'warning'}>
      <Prose text={explainRefusal(machine, method, refusal)} />
      {refusal.kind === 'precondition' && (
        <Remedies property={refusal.property} witness={refusal.witness} />
      )}
      {ways && <div className="remedy">{ways}</div>}
    </Banner>
  );
}

function waysOut(refusal: Refusal): ReactNode {
  const switchTo = (method: string): ReactNode => (
    <button onClick={() => changeMethod({ method })}>Use {declarationOf(method).name}</button>
  );
  const allow = (mostStates: number): ReactNode => (
    <button onClick={() => changeSettings({ mostStates })}>
      Allow {counted(mostStates, 'state')}
    </button>
  );
  switch (refusal.kind) {
    case 'precondition':
      return (
        isForAuto(refusal) && (
          <button onClick={() => changeMethod({ method: AUTO })}>Use Auto</button>
        )
      );
    case 'empty':
      return refusal.lacks === 'states'
        ? 'Double-click the graph to add one.'
        : 'Drag from a state’s rim to another state, and type an input and its output, such as coin / beep.';
    case 'no-baseline':
      return <BaselineChoices />;
    case 'nothing-conforms':
      return allow(Math.max(1, refusal.needed.length));
    case 'no-system':
      return (
        <button onClick={() => useView.setState({ machineTab: 'components' })}>
          Add a component
        </button>
      );
    case 'over-budget':
      return (
        refusal.maxStates > refusal.least &&
        allow(Math.floor((refusal.least + refusal.maxStates) / 2))
      );
    case 'bad-separator':
      return <button onClick={() => changeSeparators([])}>Remove your sequences</button>;
    case 'no-extra-states':
      return (
        <>
          <button onClick={() => changeSettings({ extra: 0 })}>Allow no extra states</button>
          {switchTo('uiov')}
        </>
      );
    case 'lacking':
      return (
        <>
          {switchTo(methodDespite(refusal.lack))}
          <button onClick={() => showSearch(refusal.lack, refusal.specification.names)}>
            See the search
          </button>
        </>
      );
    case 'bad-choice':
      return (
        <button onClick={() => goToIdentifying('choose', refusal.error.sequences[0].state)}>
          Review your sequences
        </button>
      );
    default:
      return null;
  }
}

function showSearch(lack: Lack, names: Names): void {
  if (lack.kind === 'distinguishing') goToIdentifying('preset');
  else goToIdentifying('uio', names.states[lack.state]);
}
