import { useState, type ReactNode } from 'react';
import { explainClassification } from '../../explain/check/reduction';
import type { Classified } from '../../workers/jobs/check';
import { Banner } from '../shared/controls/Banner';
import { TabbedView } from '../shared/controls/TabbedView';
import { LongerButton } from '../shared/jobs/JobBanner';
import type { Running } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { SpecimenView } from './SpecimenView';

/** For a test that is a tree. */
export function ClassificationBanner({
  classified: { names, classification, maxStates },
  job,
}: {
  classified: Classified;
  job: Running<unknown>;
}): ReactNode {
  const qualities = explainClassification(names, classification, maxStates);
  const isOpen = qualities.some(({ holds }) => holds === null);
  const tone = qualities.some(({ holds }) => holds === false)
    ? 'error'
    : isOpen
      ? 'warning'
      : 'good';
  return (
    <Banner tone={tone} actions={isOpen && <LongerButton job={job} />}>
      {qualities.map(({ title, text }) => (
        <p key={title}>
          <strong>{title}.</strong> <Prose text={text} />
        </p>
      ))}
    </Banner>
  );
}

export function ClassificationViews({
  classified: { classification },
}: {
  classified: Classified;
}): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const labels = {
    complete: 'A faulty machine that passes',
    sound: 'A correct machine that fails',
  };
  const tabs = (['complete', 'sound'] as const).flatMap((id) => {
    const judged = classification[id];
    return judged.holds === false
      ? { id, label: labels[id], content: <SpecimenView specimen={judged.specimen} /> }
      : [];
  });
  return (
    tabs.length > 0 && (
      <TabbedView<string>
        label="Views of the verdict"
        tabs={tabs}
        current={chosen ?? tabs[0].id}
        onChange={setChosen}
      />
    )
  );
}
