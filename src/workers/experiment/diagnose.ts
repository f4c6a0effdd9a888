import { strategyFor } from '../../core/diagnose/catalogue';
import { diagnose, type Diagnosis } from '../../core/diagnose/diagnose';
import type { DiagnosisProgress } from '../../core/diagnose/investigation';
import { planDiagnosis, type DiagnoseRequest } from '../../core/diagnose/plan';
import { conduct } from '../../core/execute/experiment';
import { wordsOf } from '../../core/execute/test-list';
import { explainStrategyRefusal } from '../../explain/diagnose/verdict';
import { declined, type Declined } from '../jobs/declined';
import { testsFrom } from '../jobs/suite-source';
import { throttled } from '../runtime/throttled';
import { connect, type Order } from './connect';
import type { Ask } from './person';

export async function diagnoseJob(
  order: Order & { readonly request: DiagnoseRequest; readonly work: number },
  tell: (progress: DiagnosisProgress) => void,
  ask: Ask,
): Promise<Diagnosis | Declined> {
  const { machine, implementation, request, work } = order;
  const suite = order.suite && testsFrom(machine, order.suite);
  if (suite && 'reason' in suite) return suite;
  let latest: DiagnosisProgress | undefined;
  const askWithProgress: Ask = (question) => {
    if (latest) tell(latest);
    return ask(question);
  };
  const mayVary = strategyFor(machine, request.strategy).takesAlternatives ?? false;
  const subject = await connect(order, mayVary, askWithProgress);
  if ('reason' in subject) return subject;
  const plan = planDiagnosis(machine, {
    ...request,
    tests: suite && wordsOf(suite.tests),
    recorded: subject.runs?.map(({ inputs }) =>
      inputs.map((name) => machine.names.inputs.indexOf(name)),
    ),
    known: implementation.kind === 'machine' ? implementation.machine : undefined,
  });
  if ('refusal' in plan) {
    return declined(explainStrategyRefusal(machine, request.strategy, plan.refusal), plan.refusal);
  }
  const report = throttled(tell);
  const onProgress = (progress: DiagnosisProgress): void => report((latest = progress));
  return conduct(diagnose(plan, { work, onProgress }), subject.implementation);
}
