import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { machineToNames } from '../core/machine/model';
import { Random } from '../core/random';
import { awkwardMachine } from '../testing/awkward';
import { fixturePath } from '../testing/fixtures';
import { machineOf } from '../testing/machines';
import { workbook } from '../testing/workbook';
import { readMachine } from './machines';
import { ReadError } from './read-error';
import { readSuite } from './suites/read';
import { MACHINE_WRITERS } from './writers';

const writerOf = (id) => MACHINE_WRITERS.find((writer) => writer.id === id);
const same = (name) => name;
const rowsOf = (machine, [state, input, output] = [same, same, same]) =>
  machineToNames(machine)
    .transitions.map((t) =>
      JSON.stringify([state(t.from), input(t.input), output(t.output), state(t.to)]),
    )
    .sort();

describe('awkward names', () => {
  it.each(['csv', 'jff', 'mermaid', 'plantuml'])('survive %s, or the writer says so', (id) => {
    const roundTrips = fc.property(awkwardMachine, (machine) => {
      const losses = writerOf(id).losses(machine).join();
      fc.pre(!losses.includes('carriage return'));
      const copy = readMachine(writerOf(id).write({ machine })).machine;
      const [before, after] = [machine, copy].map(machineToNames);
      expect(rowsOf(copy)).toEqual(rowsOf(machine));
      expect([after.initial, after.states.toSorted()]).toEqual([
        before.initial,
        before.states.toSorted(),
      ]);
      if (!/left out|order changes/.test(losses)) expect(after.inputs).toEqual(before.inputs);
    });
    fc.assert(roundTrips, { seed: 1, numRuns: 500 });
  });

  it.each(['kiss2', 'fsm'])('come back from %s by the renaming that is reported', (id) => {
    const roundTrips = fc.property(awkwardMachine, (machine) => {
      const losses = writerOf(id).losses(machine);
      const back = ['states', 'inputs', 'outputs'].map((what) => {
        const note = losses.find((loss) => loss.includes(`these ${what},`)) ?? '';
        const pairs = [...note.matchAll(/(\w+) = ("(?:[^"\\]|\\.)*")/g)];
        const names = new Map(pairs.map(([, code, name]) => [code, JSON.parse(name)]));
        return (code) => names.get(code) ?? code;
      });
      const copy = readMachine(writerOf(id).write({ machine })).machine;
      expect(new Set(rowsOf(copy, back))).toEqual(new Set(rowsOf(machine)));
      if (losses.join().includes('initial state is lost')) return;
      expect(back[0](machineToNames(copy).initial)).toBe(machineToNames(machine).initial);
    });
    fc.assert(roundTrips, { seed: 1, numRuns: 500 });
  });
});

it('keeps positions in JFLAP', () => {
  const positions = new Map([
    [0, { x: 30, y: 4.5 }],
    [1, { x: 90, y: 70 }],
  ]);
  const file = { machine: machineOf('a x 0 b'), positions };
  expect(readMachine(writerOf('jff').write(file))).toMatchObject(file);
});

it('keeps a spreadsheet from running a name', () => {
  expect(writerOf('csv').write({ machine: machineOf('a =1+1 -1 a') })).toContain("a,'=1+1,-1,a");
});

describe('damaged files', () => {
  const PIECES = [...'"\'\n\t ,;/-*:<>{}[]#.019\\|\0', '-->', '[*]', '.i 9', '99999999999', '</'];

  function damaged(bytes, random) {
    const at = random.below(bytes.length + 1);
    const insert = random.below(4)
      ? Buffer.from(PIECES[random.below(PIECES.length)])
      : bytes.subarray(random.below(at + 1), at);
    return Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + random.below(6))]);
  }

  function fuzz(sample, read) {
    const random = new Random(1);
    for (let round = 0; round < 300; round++) {
      let bytes = sample;
      for (let edits = random.below(4); edits >= 0; edits--) bytes = damaged(bytes, random);
      try {
        read(bytes);
      } catch (error) {
        if (!(error instanceof ReadError)) throw new Error(`on ${bytes}`, { cause: error });
      }
    }
  }

  const samples = readdirSync(fixturePath('inputs'))
    .filter((name) => name !== 'expected.json')
    .map((name) => [name, readFileSync(fixturePath(`inputs/${name}`))]);
  const sheet = Buffer.from(
    workbook({
      One: [
        ['', 'x'],
        ['a', 'a/0'],
      ],
    }),
  );

  it.each([...samples, ['xlsx', sheet]])('%s gives a sound machine or a ReadError', (_, sample) =>
    fuzz(sample, (bytes) => {
      const { states, inputs, transitions } = machineToNames(readMachine(bytes).machine);
      expect(states).not.toContain('');
      expect(
        transitions.every((t) => inputs.includes(t.input) && typeof t.output === 'string'),
      ).toBe(true);
    }),
  );

  it.each(['a/0 "b"/1\nab # c', 'test,input,output\n1,a,0\n2,b,1', '{"tests":[{"inputs":["a"]}]}'])(
    'the suite %j gives known inputs or a ReadError',
    (text) =>
      fuzz(Buffer.from(text), (bytes) => {
        const { tests } = readSuite(bytes, { inputs: ['a', 'b'] });
        expect(tests.flatMap(({ inputs }) => inputs).join('')).toMatch(/^[ab]*$/);
      }),
  );
});
