import { ADAPTIVE_METHODS } from '../core/execute/adaptive/catalogue';
import { ALL_METHODS, AUTO, usualGuarantee } from '../core/generate/catalogue';
import { declarationOf } from '../core/generate/plan';
import { AUTO_SUMMARY, METHOD_NARRATION } from '../explain/construction/methods';
import { ADAPTIVE_SUMMARIES } from '../explain/execute/adaptive';
import { columnLines, emit, jsonLines, type OutputOptions } from './io';
import { resultCommand } from './options';

export const methodsCommand = resultCommand('methods', 'list the methods', '--json').action(
  listMethods,
);

async function listMethods(options: OutputOptions): Promise<void> {
  const auto = { ...declarationOf(AUTO), id: AUTO, name: 'Auto', citation: '', preconditions: [] };
  const preset = [auto, ...ALL_METHODS].map((method) => {
    const { id, name, citation, preconditions } = method;
    const guarantee = usualGuarantee(method);
    const summary = id === AUTO ? AUTO_SUMMARY : METHOD_NARRATION[id].summary;
    return { id, name, summary, citation, guarantee, preconditions, options: method.options };
  });
  const adaptive = ADAPTIVE_METHODS.map(({ id, name, citation, preconditions, options, bound }) => {
    const guarantee = bound === 'none' ? 'none' : 'complete';
    return {
      id,
      name,
      summary: `for run: ${ADAPTIVE_SUMMARIES[id]}`,
      citation,
      guarantee,
      preconditions,
      options,
      adaptive: true,
    };
  });
  const methods = [...preset, ...adaptive];
  const rows = methods.map((method) => [
    method.id,
    method.guarantee,
    method.summary,
    method.citation,
  ]);
  const header = ['ID', 'GUARANTEE', 'IDEA', 'SOURCE'];
  await emit(options.json ? jsonLines(methods) : columnLines([header, ...rows]), options);
}
