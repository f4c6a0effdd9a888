import type { CompiledMachine } from '../../core/machine/compile';
import { explainProductFlaw, explainSystemFlaw } from '../../explain/system';
import type { Text } from '../../explain/text';
import type { Unbuilt } from '../stores/product';

/** Why a system has no product. */
export function explainUnbuilt(drawn: CompiledMachine, unbuilt: Unbuilt): Text {
  return 'system' in unbuilt
    ? explainProductFlaw(unbuilt.system, unbuilt.flaw)
    : explainSystemFlaw(drawn, unbuilt.flaw);
}
