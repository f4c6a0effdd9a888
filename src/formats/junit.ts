import { xmlText } from './shared/markup';

export interface JunitCase {
  readonly name: string;
  /** Absent if it passed. */
  readonly outcome?: {
    readonly kind: 'failure' | 'error' | 'skipped';
    readonly message: string;
    readonly detail?: string;
  };
}

export interface JunitSuite {
  readonly name: string;
  readonly seconds: number;
  readonly counts: Readonly<Record<'tests' | 'failures' | 'errors' | 'skipped', number>>;
  readonly cases: Iterable<JunitCase>;
}

/** The report that CI services read, in pieces. */
export function* junitReport({ name, seconds, counts, cases }: JunitSuite): Generator<string> {
  const figures = Object.entries({ ...counts, time: seconds.toFixed(3) })
    .map(([key, value]) => `${key}="${value}"`)
    .join(' ');
  const suite = xmlText(name);
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${figures}>\n`;
  yield `  <testsuite name="${suite}" ${figures}>\n`;
  for (const { name, outcome } of cases) {
    const start = `    <testcase classname="${suite}" name="${xmlText(name)}"`;
    if (!outcome) {
      yield `${start}/>\n`;
      continue;
    }
    const { kind, message, detail = '' } = outcome;
    yield `${start}><${kind} message="${xmlText(message)}">${xmlText(detail)}</${kind}></testcase>\n`;
  }
  yield '  </testsuite>\n</testsuites>\n';
}
