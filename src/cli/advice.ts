import type { Refusal } from '../core/generate/refusal';
import type { PropertyName } from '../core/machine/properties';

const ADVICE: Partial<Record<Refusal['kind'], string>> = {
  'too-large': ' --max-nodes raises the limit.',
  'over-budget': ' --max-states sets the bound, and --max-nodes raises the limit.',
  'no-baseline': ' Use "retest OLD NEW".',
  'no-system': ' "compose" makes a system.',
  'nothing-conforms': ' --max-states sets the bound.',
};

const REMEDIES: Partial<Record<PropertyName, string>> = {
  observable: ' "convert --observable" makes it so.',
  harmonised: ' "convert --complete" with loop, sink or any makes it so.',
};

/** The flag or command that gets round a refusal, as a sentence to follow it. */
export function adviceOn(refusal: Refusal): string {
  return (
    (refusal.kind === 'precondition' ? REMEDIES[refusal.property] : ADVICE[refusal.kind]) ?? ''
  );
}
