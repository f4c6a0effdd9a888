/** A user's JavaScript as an implementation. QuickJS has no way to the network, storage or page. */
import variant from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
} from 'quickjs-emscripten-core';
import { Mishap, type Implementation, type Trouble } from '../../core/execute/experiment';
import { excerpt } from '../../formats/read-error';
import { SCRIPT_LIMITS } from './script-limits';

const FILE = 'script.js';
const STACK_BYTES = 256 * 1024;

/** Each script gets a WebAssembly memory of its own, which goes when the script does. */
export async function scriptImplementation(code: string): Promise<Implementation> {
  return new Script(await newQuickJSWASMModuleFromVariant(variant), code);
}

class Script implements Implementation {
  private readonly context: QuickJSContext;
  private functions?: Record<'reset' | 'step', QuickJSHandle>;
  private deadline = Infinity;
  private isTimedOut = false;

  constructor(
    module: QuickJSWASMModule,
    private readonly code: string,
  ) {
    const runtime = module.newRuntime();
    runtime.setMemoryLimit(SCRIPT_LIMITS.megabytes * 1024 * 1024);
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => (this.isTimedOut ||= performance.now() > this.deadline));
    this.context = runtime.newContext();
  }

  /** The script is loaded here, so that what goes wrong in it is told as any other mishap. */
  reset(): void {
    this.functions ??= this.load();
    this.call(this.functions.reset).dispose();
  }

  step(input: string): string {
    const { context } = this;
    this.functions ??= this.load();
    const { step } = this.functions;
    const output = context.newString(input).consume((argument) => this.call(step, argument));
    return output.consume((value) => {
      const type = context.typeof(value);
      if (type === 'string') return context.getString(value);
      if (type === 'number' || type === 'boolean') return String(context.dump(value));
      const what = type === 'undefined' ? 'nothing' : `a value of type ${type}`;
      throw new Mishap({ kind: 'nonsense', detail: `step returned ${what}, not a string` });
    });
  }

  private load(): Record<'reset' | 'step', QuickJSHandle> {
    // So that a stray console.log does no harm.
    this.evaluate('globalThis.console = { log() {}, info() {}, warn() {}, error() {} };').dispose();
    this.evaluate(this.code).dispose();
    const find = (name: string): QuickJSHandle => {
      const found = this.evaluate(`typeof ${name} === 'function' ? ${name} : undefined`);
      if (this.context.typeof(found) === 'function') return found;
      throw new Mishap({ kind: 'nonsense', detail: `the script has no function ${excerpt(name)}` });
    };
    return { reset: find('reset'), step: find('step') };
  }

  private evaluate(code: string): QuickJSHandle {
    return this.limited(() => this.context.evalCode(code, FILE, { type: 'global' }));
  }

  private call(target: QuickJSHandle, ...args: QuickJSHandle[]): QuickJSHandle {
    return this.limited(() => this.context.callFunction(target, this.context.undefined, ...args));
  }

  private limited(task: () => ReturnType<QuickJSContext['evalCode']>): QuickJSHandle {
    this.deadline = performance.now() + 1000 * SCRIPT_LIMITS.seconds;
    const result = task();
    if (!result.error) return result.value;
    throw new Mishap(
      this.isTimedOut
        ? { kind: 'hang', seconds: SCRIPT_LIMITS.seconds }
        : this.troubleFrom(result.error),
    );
  }

  private troubleFrom(error: QuickJSHandle): Trouble {
    // Reading the error takes memory too.
    this.context.runtime.setMemoryLimit(-1);
    const thrown: unknown = this.context.dump(error);
    const { name, message, stack } = Object(thrown) as Partial<Error>;
    // Without memory even for an error, QuickJS throws null.
    if (thrown === null || message === 'out of memory')
      return { kind: 'memory', megabytes: SCRIPT_LIMITS.megabytes };
    const line = /script\.js:(\d+)/.exec(String(stack))?.[1];
    const said = message === undefined ? JSON.stringify(thrown) : `${name}: ${message}`;
    return {
      kind: 'throw',
      detail: `${String(said).slice(0, 300)}${line ? ` (line ${line})` : ''}`,
    };
  }
}
