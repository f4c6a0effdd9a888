import type { Found } from '../../core/generate/shortest/best';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Settings } from '../../formats/document/document';

let latest: { machine: CompiledMachine; settings: Settings; found?: Found } | undefined;

/** Keeps what a search ended with, so that the other tabs get the same suite without searching again. */
export function keepFound(machine: CompiledMachine, settings: Settings, found?: Found): void {
  latest = { machine, settings, found };
}

export function foundFor(machine: CompiledMachine, settings: Settings): Found | undefined {
  return latest?.machine === machine && latest.settings === settings ? latest.found : undefined;
}
