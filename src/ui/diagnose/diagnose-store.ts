import { proxy } from 'comlink';
import { findStrategy } from '../../core/diagnose/catalogue';
import type { Diagnosis } from '../../core/diagnose/diagnose';
import type { DiagnosisProgress } from '../../core/diagnose/investigation';
import { DEFAULT_WORK } from '../../core/diagnose/strategy';
import type { ImplementationSource } from '../../workers/experiment/connect';
import { Session } from '../implementation/session';
import { compiled, useDocument } from '../stores/document';
import { useProduct } from '../stores/product';
import { currentSetup } from '../stores/setup';
import { sourceOfSuite } from '../stores/suites';
import { currentTested } from '../stores/tested';
import { useView } from '../stores/view';
import { OWN_TESTS, useDiagnoseView } from './diagnose-view';

export interface DiagnoseResults {
  readonly progress?: DiagnosisProgress;
  readonly diagnosis?: Diagnosis;
  readonly work?: number;
}

export const diagnoseSession = new Session<DiagnoseResults>({});

/** Nobody wants to type thousands of answers for states that a fault has cut off. */
const LONGEST_CONFIRMATION_BY_HAND = 200;

export function startDiagnosis(
  source: ImplementationSource,
  suiteName: string,
  work = DEFAULT_WORK,
): void {
  // Earlier answers would stand in for every repetition, and so hide the others.
  const repeats = findStrategy(currentSetup().diagnosis.strategy).takesAlternatives;
  const implementation = source.kind === 'person' && repeats ? { ...source, runs: '' } : source;
  const request = {
    ...currentSetup().diagnosis,
    choices: useDocument.getState().settings.choices,
    system: useProduct.getState().built?.system,
    longestConfirmation:
      implementation.kind === 'person' ? LONGEST_CONFIRMATION_BY_HAND : undefined,
  };
  const suite = suiteName === OWN_TESTS ? undefined : sourceOfSuite(suiteName);
  const order = {
    machine: compiled(currentTested()),
    implementation,
    suite,
    request,
    work,
  };
  useDiagnoseView.setState({ tab: 'result', step: 0 });
  diagnoseSession.start(
    async (api, ask, keep) => {
      const tell = proxy((progress: DiagnosisProgress) =>
        keep((results) => ({ ...results, progress })),
      );
      const result = await api.diagnose(order, tell, ask);
      if ('reason' in result) return result;
      keep(() => ({ diagnosis: result, work }));
      return undefined;
    },
    implementation.kind === 'person' ? implementation.runs : '',
  );
}

/** What a person has answered already is not asked again. */
export function diagnoseAfterRun(source: ImplementationSource, suite: string): void {
  const isByHand = source.kind === 'person' || source.kind === 'recorded';
  const implementation =
    source.kind === 'person' ? { ...source, runs: currentSetup().typed } : source;
  useDiagnoseView.setState({ suite: isByHand ? OWN_TESTS : suite });
  useView.setState({ workTab: 'diagnose' });
  startDiagnosis(implementation, useDiagnoseView.getState().suite);
}
