/** Why a system has no product, in words and as a place in the drawing. */
import type { CompiledMachine } from '../../core/machine/compile';
import { runSystem } from '../../core/system/system';
import { explainProductFlaw, explainSystemFlaw } from '../../explain/system';
import type { Text } from '../../explain/text';
import type { Unbuilt } from '../stores/product';
import type { Spotlight } from '../stores/spotlight';
import { spotlightOnWitness } from '../stores/spotlight-on';

export function explainUnbuilt(drawn: CompiledMachine, unbuilt: Unbuilt): Text {
  return 'system' in unbuilt
    ? explainProductFlaw(unbuilt.system, unbuilt.flaw)
    : explainSystemFlaw(drawn, unbuilt.flaw);
}

export function placeOf(drawn: CompiledMachine, unbuilt: Unbuilt): Spotlight {
  if ('system' in unbuilt) {
    const { system, flaw } = unbuilt;
    const cells = flaw.kind === 'livelock' ? runSystem(system, flaw.word).at(-1)?.cells : [];
    return { stressed: cells?.map((cell) => system.transitions[cell]) };
  }
  const { flaw } = unbuilt;
  if (flaw.kind === 'local') return spotlightOnWitness(drawn, flaw.witness);
  if (flaw.kind === 'stray') return { states: [flaw.state] };
  return flaw.kind === 'claimed' ? { stressed: flaw.transitions } : {};
}
