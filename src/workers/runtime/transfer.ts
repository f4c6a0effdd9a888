import { transfer } from 'comlink';

/** Makes a job hand over the typed arrays in its result, rather than copy them. */
export function transferring<Args extends unknown[], Result>(
  job: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    const result = job(...args);
    return transfer(result, [...new Set(buffersIn(result))]);
  };
}

/** Lists are not searched: they are long, and hold no typed arrays. */
function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return [];
  return Object.values(value).flatMap(buffersIn);
}
