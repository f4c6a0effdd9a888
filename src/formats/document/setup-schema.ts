import * as v from 'valibot';
import { STRATEGIES } from '../../core/diagnose/catalogue';
import { CHOOSING, IMPLEMENTATION_KINDS, MOST_FAULTS } from './setup';

export const count = v.pipe(
  v.number(),
  v.safeInteger('should be a whole number'),
  v.minValue(0, 'is negative'),
);

const faults = v.pipe(count, v.maxValue(MOST_FAULTS, 'is too large'));
const symbols = { input: v.string(), output: v.string() };
const names = v.optional(v.array(v.string()));

export const namedMachine = v.object({
  components: v.optional(v.array(v.object({ name: v.string(), initial: v.string() }))),
  externalInputs: names,
  initial: v.nullable(v.string()),
  states: names,
  inputs: names,
  transitions: v.array(v.object({ from: v.string(), ...symbols, to: v.string() })),
});

export const setupSchema = v.object({
  implementation: v.object({
    kind: v.picklist(IMPLEMENTATION_KINDS),
    mystery: v.object({ seed: count, faults }),
    planted: v.array(
      v.object({
        from: count,
        ...symbols,
        to: count,
        was: v.optional(v.object({ output: v.string(), to: count })),
      }),
    ),
    choosing: v.optional(v.picklist(CHOOSING)),
    other: v.optional(v.object({ name: v.string(), machine: namedMachine })),
    script: v.optional(v.string()),
    runs: v.string(),
  }),
  diagnosis: v.object({
    strategy: v.fallback(v.picklist(STRATEGIES.map(({ id }) => id)), STRATEGIES[0].id),
    maxFaults: faults,
    extra: count,
    options: v.record(v.string(), v.string()),
    weights: v.array(
      v.object({
        state: v.string(),
        input: v.string(),
        weight: v.pipe(count, v.minValue(1, 'is 0')),
      }),
    ),
  }),
  typed: v.string(),
});

export const machineWithIds = v.pipe(
  v.object({
    components: v.optional(v.array(v.object({ name: v.string(), initial: count }))),
    externalInputs: names,
    initial: v.nullable(count),
    states: v.array(v.object({ id: count, name: v.string() })),
    inputs: v.array(v.string()),
    transitions: v.array(v.object({ id: count, from: count, ...symbols, to: count })),
  }),
  v.check(({ states, transitions }) => {
    const ids = new Set(states.map(({ id }) => id));
    return transitions.every(({ from, to }) => ids.has(from) && ids.has(to));
  }, 'has a transition between states that it does not list'),
);
