import type { ReactNode } from 'react';
import { NO_CHOICES, resolveChoices, type ChoiceList } from '../../core/identify/choices';
import type { NamedMealy } from '../../core/identify/reading';
import type { State } from '../../core/machine/mealy';
import { explainChoiceError } from '../../explain/identify/choices';
import { uioFinding } from '../../explain/identify/findings';
import { Narrator } from '../../explain/identify/narrator';
import { listOf, say, sequence, stateNamed, term, type Text } from '../../explain/text';
import { MOST_UIOS } from '../../formats/document/document';
import type { Subject } from '../../workers/jobs/identify';
import { Checkbox } from '../shared/controls/Checkbox';
import { SequenceForm } from '../shared/controls/SequenceForm';
import { valueOf } from '../shared/jobs/use-long-job';
import { Prose, Sequence } from '../shared/prose/Prose';
import { splitInputs } from '../shared/prose/split-inputs';
import { ChoiceErrors } from './ChoiceErrors';
import { addChoice, isSameChoice, removeChoices, useChoices } from './choices';
import { openPage } from './identify-store';
import { useUioJob } from './jobs';
import { Verdict } from './Verdict';

interface ChoosingProps {
  readonly subject: Subject;
  readonly state: State;
  readonly specification: NamedMealy;
}

/** Choosing among a state's shortest UIOs, and typing its identifiers and its preamble. */
export function Choosing({ subject, state, specification }: ChoosingProps): ReactNode {
  const name = subject.machine.names.states[state];
  const own = { name, specification };
  return (
    <div className="analysis choosing scroll grow">
      <p>
        <Prose
          text={say`The UIO-based methods of Generate use what you choose here for ${stateNamed(name)},
            and find their own sequences where you choose nothing. It is saved with the document.`}
        />
      </p>
      <ShortestUios subject={subject} state={state} />
      <OwnSequences {...own} list="identifiers">
        {say`An ${term('identifier')} is a UIO, or several ${term('partial UIO', 'partial UIOs')} that
          together rule out every other state.`}
      </OwnSequences>
      <ChoiceErrors specification={specification} state={name} />
      <OwnSequences {...own} list="preambles">
        {say`A ${term('preamble')} leads from the initial state to ${stateNamed(name)}.`}
      </OwnSequences>
    </div>
  );
}

function ShortestUios({ subject, state }: Omit<ChoosingProps, 'specification'>): ReactNode {
  const job = useUioJob(subject, { state, most: MOST_UIOS, onlyShortest: true });
  const { identifiers } = useChoices();
  const study = valueOf(job);
  if (study?.search.result.kind !== 'found') {
    return (
      <Verdict job={job} findingOf={uioFinding}>
        <button onClick={() => openPage('partial')}>Partial UIOs</button>
      </Verdict>
    );
  }
  const speak = new Narrator(study);
  const { words, cut } = study.search.result;
  return (
    <fieldset>
      <legend>
        {cut || words.length === MOST_UIOS ? 'The first of its shortest UIOs' : 'Its shortest UIOs'}
      </legend>
      {words.map((word) => {
        const chosen = { state: study.names.states[state], inputs: speak.inputNames(word) };
        const taken = identifiers.filter((other) => isSameChoice(other, chosen));
        const toggle = (): void =>
          taken.length > 0 ? removeChoices('identifiers', taken) : addChoice('identifiers', chosen);
        return (
          <Checkbox key={word.join()} checked={taken.length > 0} onChange={toggle}>
            <Prose text={[speak.pairs(state, word)]} />
          </Checkbox>
        );
      })}
    </fieldset>
  );
}

const WORDING = {
  identifiers: { legend: 'Your identifier', field: 'Identifier', action: 'Add' },
  preambles: { legend: 'Your preamble', field: 'Preamble', action: 'Set' },
};

interface OwnSequencesProps {
  readonly list: ChoiceList;
  readonly name: string;
  readonly specification: NamedMealy;
  readonly children: Text;
}

function OwnSequences({ list, name, specification, children }: OwnSequencesProps): ReactNode {
  const sequences = useChoices()[list].filter(({ state }) => state === name);
  const { legend, field, action } = WORDING[list];
  return (
    <fieldset>
      <legend>{legend}</legend>
      <p className="small muted">
        <Prose text={children} />
      </p>
      {sequences.map((chosen, index) => (
        <div key={index} className="row small">
          <Sequence symbols={chosen.inputs} ends={MOST_UIOS} />
          <button className="quiet" onClick={() => removeChoices(list, [chosen])}>
            Remove
          </button>
        </div>
      ))}
      <SequenceForm
        label={field}
        action={action}
        onSubmit={(typed) => accept(specification, list, name, typed)}
      />
    </fieldset>
  );
}

/** Stores a typed sequence, or says why not. One that leaves rivals is kept: a cover is typed in parts. */
function accept(
  { mealy, names }: NamedMealy,
  list: ChoiceList,
  state: string,
  typed: string,
): Text | undefined {
  const { word, rest } = splitInputs(names.inputs, typed);
  if (rest !== '') {
    return say`${sequence([rest.split(/\s/)[0]])}, at place ${word.length + 1}, is not an input. The
      inputs are ${listOf(names.inputs.map((input) => sequence([input])))}.`;
  }
  const chosen = { state, inputs: word.map((input) => names.inputs[input]) };
  const { errors } = resolveChoices(mealy, names, { ...NO_CHOICES, [list]: [chosen] });
  const error = errors.find(({ kind }) => kind !== 'rivals-left');
  if (!error) addChoice(list, chosen);
  return error && explainChoiceError(names, error);
}
