// Measures one case, in a process of its own so that its peak memory is its own.
import { generate } from '../core/generate/generate';
import { suiteLength } from '../core/recorder';
import { loadModel } from './models';

export type Measurement =
  | { readonly length: number; readonly milliseconds: number; readonly peakMegabytes: number }
  | { readonly failure: string };

function measure(path: string, method: string, extra: number): Measurement {
  const machine = loadModel(path);
  const started = performance.now();
  const suite = generate(machine, { method, extra });
  const milliseconds = performance.now() - started;
  if ('refusal' in suite) return { failure: `refused: ${suite.refusal.kind}` };
  const peakMegabytes = process.resourceUsage().maxRSS / 1024;
  return { length: suiteLength(suite.size), milliseconds, peakMegabytes };
}

const [path, method, extra] = process.argv.slice(2);
console.log(JSON.stringify(measure(path, method, Number(extra))));
