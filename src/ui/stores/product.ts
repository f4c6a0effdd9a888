/** The product of the open system. It is built again after every edit. */
import type { Remote } from 'comlink';
import { create } from 'zustand';
import { withoutStrays } from '../../core/machine/components';
import { nextId } from '../../core/machine/edit';
import type { Machine } from '../../core/machine/model';
import { withNamesOf } from '../../core/retest/changes';
import type { Composed, ProductFlaw } from '../../core/system/product';
import { compileSystem, type System, type SystemFlaw } from '../../core/system/system';
import type { CoreApi } from '../../workers/core.worker';
import { coreRunner } from '../../workers/runners';
import type { Outcome } from '../../workers/runtime/job-runner';
import { unpack } from '../../workers/runtime/packed';
import { FIRST_SECONDS } from '../shared/jobs/use-long-job';
import { useDocument } from './document';

export interface Built extends Composed {
  readonly system: System;
  /** The baseline's product, or the baseline itself if it is a single machine. */
  readonly baseline?: Machine;
}

export type Unbuilt =
  { readonly flaw: SystemFlaw } | { readonly flaw: ProductFlaw; readonly system: System };

interface ProductState {
  /** While the next one is being built, the last one stays. */
  readonly built?: Built;
  /** Absent while building. */
  readonly outcome?: Outcome<Built | Unbuilt>;
  readonly seconds: number;
}

const runner = coreRunner();

export const useProduct = create<ProductState>(() => ({ seconds: FIRST_SECONDS }));

/** Its states get ids, and so colours, of their own. */
export async function productOfDrawing(
  api: Remote<CoreApi>,
  drawn: Machine,
  role: 'specification' | 'implementation',
  seconds = FIRST_SECONDS,
): Promise<Built | Unbuilt> {
  const system = compileSystem(role === 'implementation' ? withoutStrays(drawn) : drawn);
  if ('kind' in system) return { flaw: system };
  const composed = await api.compose(system, role, seconds);
  if ('kind' in composed) return { flaw: composed, system };
  const { packed, ...rest } = composed;
  const first = nextId(drawn.states);
  return {
    ...rest,
    system,
    machine: unpack({ ...packed, stateIds: packed.stateIds.map((id) => first + id) }),
  };
}

let latest: object | undefined;

export async function buildProduct(seconds = FIRST_SECONDS): Promise<void> {
  const { history, baseline } = useDocument.getState();
  const drawn = history.present.machine;
  const attempt = (latest = {});
  useProduct.setState(({ built }) => ({ built: drawn.components && built, seconds }), true);
  if (!drawn.components) return runner.cancel();
  const outcome = await runner.run(async (api) => {
    const product = await productOfDrawing(api, drawn, 'specification', seconds);
    if ('flaw' in product || !baseline?.components) return { ...product, baseline };
    const old = await productOfDrawing(api, withNamesOf(drawn, baseline), 'specification', seconds);
    return { ...product, baseline: 'flaw' in old ? baseline : old.machine };
  });
  if (attempt !== latest) return;
  useProduct.setState({
    outcome,
    built: outcome.status === 'done' && 'machine' in outcome.value ? outcome.value : undefined,
  });
}

export function cancelProduct(): void {
  runner.cancel();
}

useDocument.subscribe((now, before) => {
  const [machine, earlier] = [now, before].map(({ history }) => history.present.machine);
  if (now.id !== before.id) useProduct.setState({ built: undefined });
  const hasChanged =
    machine !== earlier || now.baseline !== before.baseline || now.id !== before.id;
  if (hasChanged && (machine.components ?? earlier.components)) void buildProduct();
});

export function useBuilt(): Built | undefined {
  return useProduct(({ built }) => built);
}
