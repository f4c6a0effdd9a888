import { AUTO, METHODS, usualGuarantee } from '../core/generate/catalogue';
import { declarationOf } from '../core/generate/plan';
import { AUTO_SUMMARY, METHOD_NARRATION } from '../explain/construction/methods';
import { columnLines, emit, jsonLines, type OutputOptions } from './io';
import { resultCommand } from './options';

export const methodsCommand = resultCommand('methods', 'list the methods', '--json').action(
  listMethods,
);

async function listMethods(options: OutputOptions): Promise<void> {
  const auto = { ...declarationOf(AUTO), id: AUTO, name: 'Auto', citation: '' };
  const methods = [auto, ...METHODS].map((method) => {
    const { id, name, citation, preconditions } = method;
    const guarantee = usualGuarantee(method);
    const summary = id === AUTO ? AUTO_SUMMARY : METHOD_NARRATION[id].summary;
    return { id, name, summary, citation, guarantee, preconditions, options: method.options };
  });
  const rows = methods.map((method) => [
    method.id,
    method.guarantee,
    method.summary,
    method.citation,
  ]);
  const header = ['ID', 'GUARANTEE', 'IDEA', 'SOURCE'];
  await emit(options.json ? jsonLines(methods) : columnLines([header, ...rows]), options);
}
