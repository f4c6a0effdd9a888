import { compile, type CompiledMachine } from '../core/machine/compile';
import { propertiesOf, type Finding, type PropertyName } from '../core/machine/properties';
import { explainWitness, PROPERTY_WORDING } from '../explain/properties';
import { plainText } from '../explain/text';
import {
  columnLines,
  emit,
  jsonLines,
  loadMachine,
  type InputOptions,
  type OutputOptions,
} from './io';
import { assumeOption, MODEL_HELP, resultCommand } from './options';

export const infoCommand = resultCommand('info', "show a machine's size and properties", 'tcp.dot')
  .argument('<model>', MODEL_HELP)
  .addOption(assumeOption())
  .action(info);

async function info(path: string, options: InputOptions & OutputOptions): Promise<void> {
  const machine = compile((await loadMachine(path, options)).machine);
  const { states, inputs, outputs } = machine.names;
  const counts = {
    states: states.length,
    inputs: inputs.length,
    outputs: outputs.length,
    transitions: machine.source.length,
  };
  const findings = Object.entries(propertiesOf(machine)) as [PropertyName, Finding][];
  if (options.json) {
    const verdicts = Object.fromEntries(findings.map(([name, { holds }]) => [name, holds]));
    return emit(jsonLines({ ...counts, ...verdicts }), options);
  }
  const rows = [
    ...Object.entries(counts).map(([name, count]) => [name, String(count)]),
    ...findings.map(([name, finding]) => [PROPERTY_WORDING[name].term, verdict(machine, finding)]),
  ];
  return emit(columnLines(rows), options);
}

function verdict(machine: CompiledMachine, finding: Finding): string {
  if (finding.holds === null) return `not assessed: the machine is not ${finding.needs}`;
  return finding.holds ? 'yes' : `no: ${plainText(explainWitness(machine, finding.witness))}`;
}
