/** An implementation that is a program: one line of JSON for each request, and one for its answer. */
import { spawn, spawnSync, type ChildProcessByStdio } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import { Mishap, type Implementation, type Trouble } from '../core/execute/experiment';
import { excerpt } from '../formats/read-error';

const LONGEST_LINE = 1 << 20;
/** How long it may take to end by itself once its input is closed, and then once it is asked to. */
const GRACE_MS = 500;
const SIGNALS = { SIGINT: 2, SIGTERM: 15, SIGHUP: 1 } as const;
const IS_WINDOWS = process.platform === 'win32';

interface Waiting {
  readonly resolve: (line: string) => void;
  readonly reject: (mishap: Mishap) => void;
}

export class Program implements Implementation {
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly ended: Promise<void>;
  private readonly timer: NodeJS.Timeout;
  private waiting?: Waiting;
  private unread = '';
  private trouble?: Trouble;

  constructor(command: string, seconds: number) {
    // In a group of its own, so that whatever the shell has started can be ended with it.
    this.child = spawn(command, {
      shell: true,
      detached: !IS_WINDOWS,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const { child } = this;
    child.stdout.setEncoding('utf8').on('data', (text: string) => this.receive(text));
    // A write to a program that has ended fails; its exit is what gets reported.
    child.stdin.on('error', () => undefined);
    child.on('error', ({ message }) => this.fail({ kind: 'exit', detail: message }));
    this.ended = new Promise((resolve) => child.on('exit', () => resolve()));
    // Its last answer may still be in the pipe when it exits, and a child of its own may hold that open.
    child.on('close', () => this.failByExit());
    void this.ended
      .then(() => pause(GRACE_MS, undefined, { ref: false }))
      .then(() => this.failByExit());
    this.timer = setTimeout(
      () => this.waiting && this.fail({ kind: 'hang', seconds }),
      1000 * seconds,
    );
    process.on('exit', this.kill);
    for (const signal of Object.keys(SIGNALS)) process.on(signal, this.leave);
  }

  async reset(): Promise<void> {
    const line = await this.request({ reset: true });
    const answer = objectOn(line);
    if (!answer || 'output' in answer) throw nonsense(line, '{}');
  }

  async step(input: string): Promise<string> {
    const line = await this.request({ input });
    const output = objectOn(line)?.output;
    if (typeof output !== 'string') throw nonsense(line, '{"output":"…"}');
    return output;
  }

  /** Closes its input, and ends it and all that it has started if that is not enough. */
  async end(): Promise<void> {
    const awhile = (): Promise<void> =>
      Promise.race([this.ended, pause(GRACE_MS, undefined, { ref: false })]);
    clearTimeout(this.timer);
    this.child.stdin.end();
    if (!this.trouble) await awhile();
    this.signal('SIGTERM');
    await awhile();
    this.kill();
    this.child.stdout.destroy();
    process.off('exit', this.kill);
    for (const signal of Object.keys(SIGNALS)) process.off(signal, this.leave);
  }

  private request(message: object): Promise<string> {
    return new Promise((resolve, reject) => {
      if (this.trouble) return reject(new Mishap(this.trouble));
      this.waiting = { resolve, reject };
      this.timer.refresh();
      this.child.stdin.write(`${JSON.stringify(message)}\n`);
    });
  }

  private receive(text: string): void {
    if (this.trouble) return;
    const lines = (this.unread + text).split('\n');
    this.unread = lines.pop() ?? '';
    const [line, surplus] = lines.map((one) => one.trim()).filter(Boolean) as (
      string | undefined
    )[];
    const { waiting } = this;
    // A line too many would shift every later answer, and so fail tests that should pass.
    const unasked = waiting ? surplus : line;
    if (unasked !== undefined && (!waiting || objectOn(line ?? ''))) {
      return this.fail({ kind: 'nonsense', detail: `it printed ${excerpt(unasked)} unasked` });
    }
    if (this.unread.length > LONGEST_LINE)
      return this.fail({ kind: 'nonsense', detail: 'it printed a line of over 1 MB' });
    if (line === undefined) return;
    this.waiting = undefined;
    waiting?.resolve(line);
  }

  private failByExit(): void {
    const { exitCode, signalCode } = this.child;
    this.fail({
      kind: 'exit',
      detail: signalCode ? `signal ${signalCode}` : `exit code ${exitCode}`,
    });
  }

  private fail(trouble: Trouble): void {
    this.trouble ??= trouble;
    this.waiting?.reject(new Mishap(this.trouble));
    this.waiting = undefined;
  }

  private readonly kill = (): void => this.signal('SIGKILL');

  private readonly leave = (signal: keyof typeof SIGNALS): void =>
    process.exit(128 + SIGNALS[signal]);

  private signal(signal: NodeJS.Signals): void {
    const { pid } = this.child;
    if (pid === undefined) return;
    try {
      if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
      else process.kill(-pid, signal);
    } catch {
      // The whole group has ended already.
    }
  }
}

function objectOn(line: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(line);
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isObject ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

function nonsense(line: string, wanted: string): Mishap {
  return new Mishap({
    kind: 'nonsense',
    detail: `it printed ${excerpt(line)} where ${wanted} was due`,
  });
}
