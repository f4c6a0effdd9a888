import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { range } from '../../core/collections';
import type { Suite } from '../../core/generate/generate';
import { legAt, stretchStarts, type Leg, type Part, type Script } from '../../core/suite/script';
import { stageName } from '../../explain/construction/script-stages';
import { nameLeg, tidied } from '../../explain/construction/strip';
import type { Step } from '../../explain/step';
import { counted, figure } from '../../explain/text';
import { explainTour } from '../../explain/tour';
import { Vocabulary } from '../../explain/vocabulary';
import { PAGE_SIZE, Paged } from '../shared/controls/Paged';
import { Prose } from '../shared/prose/Prose';
import { Legs } from '../stepper/Strip';
import { selectStretch, usePlayback } from './playback-store';
import { SurplusView } from './SurplusView';

interface ScriptViewProps {
  readonly suite: Suite;
  readonly script: Script;
  readonly step: Step;
}

const MOST_LEGS_IN_A_TEST = 60;

/** The tests in the order written, cut into legs; a tour as one strip. */
export function ScriptView({ suite, script, step }: ScriptViewProps): ReactNode {
  const [picked, setPicked] = useState<{ part: Part; at: Step }>();
  if (step.surpluses) return <SurplusView suite={suite} surpluses={step.surpluses} />;
  const written = step.legs?.count ?? script.end.length;
  const begun = script.parts.filter(({ firstLeg }) => firstLeg < written);
  const resting = script.parts.find(({ kind }) => kind === 'tour') ?? script.parts[0];
  const part = picked?.at === step ? picked.part : step.legs ? begun.at(-1) : resting;
  if (!part) return <p className="loading muted">No test has been written yet.</p>;
  return (
    <>
      <div className="view-tools tools small" role="group" aria-label="Parts of the suite">
        {begun.map((one) => (
          <button
            key={one.kind}
            className="quiet"
            aria-pressed={one === part}
            title={`${counted(one.tests, 'test')} and ${counted(one.inputs, 'input')}`}
            onClick={() => setPicked({ part: one, at: step })}
          >
            {stageName(suite, one.kind)}: length {figure(one.tests + one.inputs)}
          </button>
        ))}
      </div>
      <PartStrip key={part.kind} {...{ suite, script, step, part, written }} />
    </>
  );
}

function PartStrip(props: ScriptViewProps & { part: Part; written: number }): ReactNode {
  const { suite, script, step, part, written } = props;
  const isTour = part.kind === 'tour';
  const end = script.parts[script.parts.indexOf(part) + 1]?.firstLeg ?? script.end.length;
  const all = useMemo(
    () => stretchStarts(script, part.firstLeg, end, isTour),
    [script, part, end, isTour],
  );
  const count = all.findLastIndex((start) => start < written) + 1;
  const selected = usePlayback(({ stretch }) => stretch?.start);
  const isCurrent = (start: number): boolean =>
    selected === undefined ? start >= (step.legs?.from ?? Infinity) : start === selected;
  const startAt = step.legs && written <= end ? count - 1 : 0;
  const legsOf = (index: number): Leg[] =>
    range((all[index + 1] ?? end) - all[index]).map((offset) =>
      legAt(script, suite.tree, all[index] + offset),
    );
  return (
    <Paged key={Math.floor(startAt / PAGE_SIZE)} count={count} startAt={startAt}>
      {(indices) => (
        <>
          {isTour && (
            <p className="list-intro tour-summary">
              <Prose text={explainTour(suite)} />
            </p>
          )}
          <div className={`stretches ${isTour ? 'row' : 'stack'}`}>
            {indices.map((index) => (
              <Stretch
                key={index}
                suite={suite}
                start={all[index]}
                legs={legsOf(index)}
                isCurrent={isCurrent(all[index])}
              />
            ))}
          </div>
        </>
      )}
    </Paged>
  );
}

function Stretch(props: {
  suite: Suite;
  start: number;
  legs: Leg[];
  isCurrent: boolean;
}): ReactNode {
  const { suite, start, legs, isCurrent } = props;
  const { mealy, names } = suite.specification;
  const speak = new Vocabulary(mealy, names, suite.tree);
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isCurrent) button.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  const tidy = tidied(legs);
  return (
    <button
      ref={button}
      className="strip"
      aria-current={isCurrent}
      onClick={() => selectStretch({ start, legs })}
    >
      <Legs legs={tidy.slice(0, MOST_LEGS_IN_A_TEST).map((leg) => nameLeg(speak, leg))} />
      {tidy.length > MOST_LEGS_IN_A_TEST && '…'}
    </button>
  );
}
