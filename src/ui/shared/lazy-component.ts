import { lazy, type ComponentType } from 'react';

/** A component whose code is fetched when it is first shown. */
export function lazyComponent<Name extends string, Props extends object = object>(
  load: () => Promise<Record<NoInfer<Name>, ComponentType<Props>>>,
  name: Name,
): ComponentType<Props> {
  return lazy<ComponentType<Props>>(async () => ({ default: (await load())[name] }));
}
