import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export interface PeerResult {
  readonly length: number;
  readonly milliseconds: number;
}

/** These are held against the shortest suite of any peer. */
const WITHOUT_NAMESAKE = ['shortest', 'auto'];

/** Other tools' results, from a `peers.tsv` in the folder of models or the one above it. */
export class Peers {
  private readonly results = new Map<string, PeerResult>();

  constructor(folder: string) {
    const tables = [folder, dirname(resolve(folder))].map((place) => join(place, 'peers.tsv'));
    const table = tables.find((path) => existsSync(path));
    if (!table) return;
    const [header, ...rows] = readFileSync(table, 'utf8')
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split('\t'));
    for (const row of rows) {
      const cell = (name: string): string => row[header.indexOf(name)];
      const result = { length: Number(cell('length')), milliseconds: Number(cell('cpu_ms')) };
      const key = keyOf(join(dirname(table), cell('model')), cell('method'), Number(cell('extra')));
      if (Number.isNaN(result.length)) continue;
      this.results.set(key, result);
      for (const ours of WITHOUT_NAMESAKE) {
        const best = keyOf(join(dirname(table), cell('model')), ours, Number(cell('extra')));
        if (result.length < (this.results.get(best)?.length ?? Infinity))
          this.results.set(best, result);
      }
    }
  }

  /** The result of a peer's method of the same name, if it finished. */
  resultFor(model: string, method: string, extra: number): PeerResult | undefined {
    return this.results.get(keyOf(model, method, extra));
  }
}

function keyOf(model: string, method: string, extra: number): string {
  const id = method === 'hADS' ? 'ads' : method.toLowerCase();
  return [resolve(model), id, extra].join('\t');
}
