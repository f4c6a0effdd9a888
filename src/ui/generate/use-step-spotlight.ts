import { useMemo } from 'react';
import type { Surpluses } from '../../core/generate/facts';
import type { Suite } from '../../core/generate/generate';
import type { CompiledMachine } from '../../core/machine/compile';
import type { State } from '../../core/machine/mealy';
import type { Specification } from '../../core/suite/specification';
import type { Lit, Step, Trace } from '../../explain/step';
import { signed } from '../../explain/text';
import { useShine } from '../stores/spotlight';
import { dashing, spotlightOnLit, spotlightOnTrace } from '../stores/spotlight-on';

/** What a step, or else what the user picked, points at. */
export interface Pointer {
  readonly trace?: Trace;
  readonly lit?: Lit;
}

/** Without `machine` the suite is stale, and nothing is lit. */
export function useStepSpotlight(
  machine: CompiledMachine | undefined,
  { specification, search, verified = search?.proof?.verified }: Suite,
  step: Step,
  { trace, lit }: Pointer,
): void {
  useShine(
    useMemo(() => {
      if (!machine) return undefined;
      const pending = step.untested
        ? dashing(machine, specification, step.untested, 'Dashed edges are not yet tested.')
        : dashing(machine, specification, verified?.slice(step.verified ?? Infinity) ?? []);
      const badges = step.surpluses && surplusBadges(specification, step.surpluses);
      if (lit) return { ...spotlightOnLit(machine, specification, lit), ...pending, badges };
      return { ...(trace && spotlightOnTrace(machine, trace)), ...pending, badges };
    }, [machine, specification, verified, step, trace, lit]),
  );
}

function surplusBadges(
  { representative }: Specification,
  surpluses: Surpluses,
): Map<State, string> {
  return new Map(surpluses.map(([state, surplus]) => [representative[state], signed(surplus)]));
}
