/** Small changes that make a suite shorter, or only different, and may well make it incomplete. */
import { cheapest, NONE, range } from '../../collections';
import { stateAfter, type State, type Word } from '../../machine/mealy';
import type { Random } from '../../random';
import type { Atlas } from './atlas';

type Damage = (tests: Word[], test: number, atlas: Atlas, random: Random) => void;

const TESTS_SAMPLED = 12;

function stateAt({ mealy, work }: Atlas, test: Word, place = test.length): State {
  work.spent += 2 * place;
  return stateAfter(mealy, mealy.initial, test.slice(0, place));
}

const dropTest: Damage = (tests, test, _, random) => {
  tests[cheapest([test, random.below(tests.length)], (one) => tests[one].length)] = [];
};

const cutEnd: Damage = (tests, test, _, random) => {
  tests[test] = tests[test].slice(0, -1 - random.below(1 + random.below(10)));
};

const shortcut: Damage = (tests, test, atlas, random) => {
  const inputs = tests[test];
  const start = random.below(inputs.length);
  const end = Math.min(inputs.length, start + 1 + random.below(8));
  const path = atlas.path(
    stateAt(atlas, inputs, start),
    stateAt(atlas, inputs, end),
    random.below(atlas.mealy.inputCount),
  );
  tests[test] = inputs.toSpliced(start, end - start, ...path);
};

/** To the nearest end of another test, or to a reset. */
const moveSuffix: Damage = (tests, test, atlas, random) => {
  const inputs = tests[test];
  const start = random.below(inputs.length);
  const state = stateAt(atlas, inputs, start);
  const hosts = range(TESTS_SAMPLED)
    .map(() => random.below(tests.length))
    .filter((host) => host !== test);
  const host = cheapest([tests.length, ...hosts], (one) =>
    one < tests.length
      ? atlas.distance(stateAt(atlas, tests[one]), state)
      : atlas.cover.depth[state] + 1,
  );
  const lead = tests[host] ?? [];
  tests[host] = [...lead, ...atlas.path(stateAt(atlas, lead), state), ...inputs.slice(start)];
  tests[test] =
    random.below(2) === 0
      ? inputs.slice(0, start)
      : inputs.slice(0, Math.max(0, start - 1 - random.below(6)));
};

/** With another test that passes through the same state. */
const swapSuffixes: Damage = (tests, test, atlas, random) => {
  const inputs = tests[test];
  const start = random.below(inputs.length + 1);
  const state = stateAt(atlas, inputs, start);
  const visit = visitElsewhere(tests, test, state, atlas, random);
  if (!visit) return;
  const { host, place } = visit;
  [tests[test], tests[host]] = [
    [...inputs.slice(0, start), ...tests[host].slice(place)],
    [...tests[host].slice(0, place), ...inputs.slice(start)],
  ];
};

function visitElsewhere(
  tests: readonly Word[],
  test: number,
  state: State,
  atlas: Atlas,
  random: Random,
): { host: number; place: number } | undefined {
  for (let tries = 0; tries < TESTS_SAMPLED; tries++) {
    const host = random.below(tests.length);
    const place = host === test ? NONE : someVisit(atlas, tests[host], state, random);
    if (place !== NONE) return { host, place };
  }
  return undefined;
}

function someVisit({ mealy, work }: Atlas, test: Word, state: State, random: Random): number {
  let [found, visits, at] = [NONE, 0, mealy.initial];
  work.spent += 2 * test.length;
  for (let place = 0; place <= test.length; place++) {
    if (at === state && random.below(++visits) === 0) found = place;
    at = mealy.next[at * mealy.inputCount + test[place]];
  }
  return found;
}

/** Each as often as it should be drawn. */
const DAMAGES = (
  [
    [dropTest, 2],
    [cutEnd, 2],
    [shortcut, 3],
    [moveSuffix, 2],
    [swapSuffixes, 3],
  ] as const
).flatMap(([damage, times]) => range(times).map(() => damage));

export function damaged(original: readonly Word[], atlas: Atlas, random: Random): Word[] {
  const tests = [...original];
  for (let count = 1 + random.below(2); count > 0; count--) {
    const test = random.below(tests.length);
    if (tests[test].length > 0) DAMAGES[random.below(DAMAGES.length)](tests, test, atlas, random);
  }
  return tests;
}
