/** Communicating machines by name, with a plain message loop and no product. */

export interface Rule {
  readonly from: string;
  readonly input: string;
  readonly output: string;
  readonly to: string;
}

export interface PlainSystem {
  readonly initials: readonly string[];
  readonly rules: readonly Rule[];
}

export const SILENCE = '(livelock)';

/** Far more than any chain of messages that ends. */
const MOST_HOPS = 300;

function react(
  { rules }: PlainSystem,
  from: readonly string[] | null,
  input: string,
): [string, readonly string[] | null] {
  let [states, symbol] = [from, input];
  for (let hop = 0; states && hop < MOST_HOPS; hop++) {
    const now = states;
    const rule = rules.find((one) => one.input === symbol && now.includes(one.from));
    if (!rule) return [symbol, states];
    [states, symbol] = [
      states.map((state) => (state === rule.from ? rule.to : state)),
      rule.output,
    ];
  }
  return [SILENCE, null];
}

export function plainAnswers(system: PlainSystem, inputs: readonly string[]): string[] {
  let states: readonly string[] | null = system.initials;
  return inputs.map((input) => {
    const [output, next] = react(system, states, input);
    states = next;
    return output;
  });
}

export function behaveAlike(
  one: PlainSystem,
  other: PlainSystem,
  inputs: readonly string[],
): boolean {
  const pairs = new Map([['', [one.initials, other.initials] as (readonly string[] | null)[]]]);
  for (const [first, second] of pairs.values()) {
    for (const input of inputs) {
      const [[output, next], [otherOutput, otherNext]] = [
        react(one, first, input),
        react(other, second, input),
      ];
      if (output !== otherOutput) return false;
      const key = JSON.stringify([next, otherNext]);
      if (!pairs.has(key)) pairs.set(key, [next, otherNext]);
    }
  }
  return true;
}

/** Every other output and end state within the component, for every rule. `components` lists the rules of each. */
export function singleFaults(components: readonly (readonly Rule[])[]): Rule[] {
  return components.flatMap((rules) => {
    const [outputs, states] = [
      rules.map(({ output }) => output),
      rules.map(({ from }) => from),
    ].map((names) => [...new Set(names)]);
    return rules.flatMap((rule) =>
      outputs
        .flatMap((output) => states.map((to) => ({ ...rule, output, to })))
        .filter(({ output, to }) => output !== rule.output || to !== rule.to),
    );
  });
}

export function withRules(system: PlainSystem, faults: readonly Rule[]): PlainSystem {
  return {
    ...system,
    rules: system.rules.map(
      (rule) =>
        faults.find(({ from, input }) => from === rule.from && input === rule.input) ?? rule,
    ),
  };
}
