import { useEffect, useState, type ReactNode } from 'react';
import type { Telling, Walkthrough } from '../../explain/step';
import { figure, plainText } from '../../explain/text';
import { isClaimed } from '../shared/browser/keys';
import { clamp } from '../shared/clamp';
import { Select } from '../shared/controls/Select';
import { Prose } from '../shared/prose/Prose';
import { useView } from '../stores/view';
import { ExhibitView } from './ExhibitView';
import './stepper.css';

interface StepperProps {
  readonly walkthrough: Walkthrough<Telling>;
  readonly index: number;
  readonly step: Telling;
  readonly onStep: (index: number) => void;
  /** Shown until the user starts stepping; meanwhile the stepper leaves the room to the views. */
  readonly invitation?: string;
  /** Shown beside the heading. */
  readonly tools?: ReactNode;
}

/** Plays any walkthrough, forward and back. */
export function Stepper({
  walkthrough,
  index,
  step,
  onStep,
  invitation,
  tools,
}: StepperProps): ReactNode {
  const last = walkthrough.stepCount - 1;
  const [isPlaying, setPlaying] = useState(false);
  if (isPlaying && index === last) setPlaying(false);
  usePlay(isPlaying, step, index, onStep);
  useArrowKeys(index, last, onStep);

  const togglePlay = (): void => {
    if (index === last) onStep(0);
    setPlaying(!isPlaying);
  };
  return (
    <section className={`stepper stack ${invitation ? '' : 'active'}`} aria-label="Step through">
      <div className="step-heading row small">
        <span className="grow muted">
          <Prose text={step.heading} />
        </span>
        {tools}
        <PhaseJump walkthrough={walkthrough} index={index} onStep={onStep} />
      </div>
      <div className="step-body scroll" tabIndex={0}>
        <p className="narration" aria-live={isPlaying ? 'off' : 'polite'}>
          <Prose text={step.text} />
          {invitation && ` ${invitation}`}
        </p>
        {step.exhibit && <ExhibitView exhibit={step.exhibit} />}
      </div>
      <div className="row">
        <button
          className={invitation ? 'primary' : ''}
          disabled={index === 0}
          onClick={() => onStep(0)}
        >
          Start
        </button>
        <button disabled={index === 0} onClick={() => onStep(index - 1)}>
          Back
        </button>
        <button className="primary" disabled={index === last} onClick={() => onStep(index + 1)}>
          Next
        </button>
        <button onClick={togglePlay}>{isPlaying ? 'Pause' : 'Play'}</button>
        <input
          className="grow"
          type="range"
          aria-label="Step"
          min={1}
          max={last + 1}
          value={index + 1}
          onChange={({ target }) => onStep(target.valueAsNumber - 1)}
        />
        <span className="step-count muted">
          Step {figure(index + 1)} of {figure(last + 1)}
        </span>
      </div>
    </section>
  );
}

function PhaseJump(props: Pick<StepperProps, 'walkthrough' | 'index' | 'onStep'>): ReactNode {
  const { phases } = props.walkthrough;
  if (phases.length < 2) return null;
  return (
    <Select
      aria-label="Jump to a phase"
      value={phases.findLast(({ firstStep }) => firstStep <= props.index)?.firstStep ?? 0}
      options={phases.map(({ name, firstStep }, number) => [firstStep, `${number + 1}. ${name}`])}
      onChange={props.onStep}
    />
  );
}

const READING_MS_PER_CHARACTER = 14;

function usePlay(
  isPlaying: boolean,
  step: Telling,
  index: number,
  onStep: (index: number) => void,
): void {
  useEffect(() => {
    if (!isPlaying) return undefined;
    const delay = clamp(plainText(step.text).length * READING_MS_PER_CHARACTER, 900, 3000);
    const timer = setTimeout(() => onStep(index + 1), delay);
    return () => clearTimeout(timer);
  }, [isPlaying, step, index, onStep]);
}

const KEY_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
/** What clickers send. Elsewhere these keys scroll. */
const CLICKER_STEPS: typeof KEY_STEPS = {
  ...KEY_STEPS,
  PageUp: -1,
  PageDown: 1,
  ArrowUp: -1,
  ArrowDown: 1,
};

function useArrowKeys(index: number, last: number, onStep: (index: number) => void): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      const steps = useView.getState().display === 'present' ? CLICKER_STEPS : KEY_STEPS;
      if (!(event.key in steps) || isModified || isClaimed(event)) return;
      event.preventDefault();
      onStep(clamp(index + steps[event.key], 0, last));
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, [index, last, onStep]);
}
