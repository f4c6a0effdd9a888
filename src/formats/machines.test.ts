import { parse } from '@ts-graphviz/ast';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { machineToNames } from '../core/machine/model';
import { awkwardMachine } from '../testing/awkward';
import { fixturePath, fixtureText } from '../testing/fixtures';
import { machineOf } from '../testing/machines';
import { arrowWriter } from './arrow/write';
import { dotWriter } from './dot/write';
import { jsonWriter } from './json/write';
import { readMachine } from './machines';

const rowsOf = (content) =>
  machineToNames(readMachine(content).machine).transitions.map((t) => [
    t.from,
    t.input,
    t.output,
    t.to,
  ]);

describe('sample files', () => {
  const samples = Object.entries(JSON.parse(fixtureText('inputs/expected.json')));

  it.each(samples.filter(([, { error }]) => !error))('%s', (name, { initial, transitions }) => {
    const bytes = readFileSync(fixturePath(`inputs/${name}`));
    expect(machineToNames(readMachine(bytes).machine).initial).toBe(initial);
    expect(rowsOf(bytes).sort()).toEqual(transitions.sort());
  });

  it.each([
    ['bad-fsmlib-truncated.fsm', 'ends early: 2 of 4 next-state rows'],
    ['bad-jflap-acceptor.jff', 'JFLAP type "fa" is not a Mealy or Moore machine'],
    ['bad-kiss-width.kiss2', 'line 7, column 1: the input has 1 bit but .i declares 2'],
  ])('refuses %s', (name, message) => {
    expect(() => readMachine(fixtureText(`inputs/${name}`))).toThrow(message);
  });

  it('names the edge that has no output', () => {
    expect(() => readMachine(fixtureText('inputs/bad-missing-output.dot'))).toThrow(
      'line 7, column 23: the label "shove slam" has no output',
    );
  });

  it('says what was guessed or converted', () => {
    const notesOn = (name) => readMachine(fixtureText(`inputs/${name}.dot`)).notes.join();
    expect(notesOn('no-start-marker')).toMatch(/initial state is q3, the first/);
    expect(notesOn('moore-record-signal')).toMatch(/"red", is dropped/);
    expect(notesOn('learnlib-turnstile')).toBe('');
  });
});

describe('the DOT grammar', () => {
  it.each([
    ['joined strings', 'a -> a [label="x" + " / y"]', [['a', 'x', 'y', 'a']]],
    ['a continued line', 'a -> a [label="x\\\n/y"]', [['a', 'x', 'y', 'a']]],
    ['ports and two lists', 'a:n -> 007:p:s [color=red][LABEL="x/"]', [['a', 'x', '', '007']]],
    ['entities', 'a -> a [label=<&lt;x&gt;<br/>&#65; / B>]', [['a', '<x>', 'A / B', 'a']]],
    ['a shared label', 'a [label=s] b [label=s] a -> b [label="x/y"]', [['a', 'x', 'y', 'b']]],
    [
      'defaults that end with their subgraph',
      'edge [label="x/0"] subgraph s { edge [label="y/1"] a -> b } b -> a',
      [
        ['a', 'y', '1', 'b'],
        ['b', 'x', '0', 'a'],
      ],
    ],
    [
      'one transition to a line',
      'a -> a [label="x/0\\ny/1"]',
      [
        ['a', 'x', '0', 'a'],
        ['a', 'y', '1', 'a'],
      ],
    ],
  ])('reads %s', (_, body, rows) => {
    expect(rowsOf(`/* c */ Digraph {\n${body}\n}`)).toEqual(rows);
  });

  it('starts in a lone double circle that a default sets', () => {
    const text =
      'digraph { b; node [shape=doublecircle] a; node [shape=circle] b -> a [label="x/y"] }';
    expect(machineToNames(readMachine(text).machine).initial).toBe('a');
  });

  it("keeps two states apart when one's id is the other's label", () => {
    const text = 'digraph { a [label=x] b [label=x] c [label=a] a -> c [label="i/o"] }';
    expect(readMachine(text).machine.states).toHaveLength(3);
  });
});

describe('bad input', () => {
  const json = jsonWriter.write({ machine: machineOf('a x 0 a') });

  it.each([
    ['', 'the file is empty'],
    ['\n  hello', 'line 2, column 3: a machine in'],
    ['digraph {\n a -> ;\n}', 'line 2, column 7: expected a state after "->", but found ";"'],
    ['digraph {\n a -> b [label="x/y]\n}', 'line 2, column 16: this quote is never closed'],
    ['digraph { a -> b [label="x/y"]', 'expected "}", but the file ends'],
    ['digraph { a -> b }', 'line 1, column 13: the edge from "a" to "b" has no label'],
    ['graph { a -- b }', 'expected "digraph"'],
    ['digraph { }', 'the graph has no states'],
    ['digraph { a } digraph { b }', 'expected the end of the file'],
    ['digraph { __start0 -> a; __start1 -> b }', 'start arrows point at both "a" and "b"'],
    [`digraph ${'{'.repeat(100_000)}`, 'limit of 200 levels'],
    [`{"a": ${'['.repeat(100_000)}`, 'limit of 200 levels'],
    [json.replace('"inputs"', 'inputs'), 'line 8, column 3: invalid symbol in the JSON'],
    [json.replace('"version": 1', '"version": 2'), 'line 3, column 14: version is 2'],
    [
      json.replace('"to":"a"', '"to":"b"'),
      'line 10, column 47: transitions[0].to is "b", which is not',
    ],
    [json.replace('"0"', '0'), 'transitions[0].output should be of type string, not 0'],
    [json.replace(',"to":"a"', ''), 'line 10, column 5: transitions[0].to is missing'],
    ['{"name": "other"}', 'format is missing'],
  ])('case %#', (text, message) => {
    expect(() => readMachine(text)).toThrow(message);
  });

  it('refuses a product of subgraphs before expanding it', () => {
    const nodes = Array.from({ length: 2000 }, (_, index) => index).join(' ');
    expect(() => readMachine(`digraph { {${nodes}} -> {${nodes}} }`)).toThrow(
      '2,000,000 transitions',
    );
  });
});

describe('encodings', () => {
  const text = 'digraph {\r\n é -> é [label="€/x"]\r}';
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16, big end first, without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('%s', (_, bytes) => expect(rowsOf(bytes)).toEqual([['é', '€', 'x', 'é']]));
});

describe('writing', () => {
  it.each([jsonWriter, dotWriter, arrowWriter])(
    '$name reads back whatever the names are',
    (writer) => {
      const roundTrips = fc.property(awkwardMachine, (machine) => {
        expect(readMachine(writer.write({ machine })).machine).toEqual(machine);
      });
      fc.assert(roundTrips, { seed: 1, numRuns: 1000 });
    },
  );

  it('gives DOT that another parser accepts', () => {
    const parses = fc.property(awkwardMachine, (machine) => {
      const [graph] = parse(dotWriter.write({ machine })).children;
      const edges = graph.children.filter(({ type }) => type === 'Edge');
      expect(edges).toHaveLength(machine.transitions.length + 1);
    });
    fc.assert(parses, { seed: 1, numRuns: 200 });
  });

  it('keeps positions in JSON', () => {
    const file = { machine: machineOf('a x 0 b'), positions: new Map([[1, { x: 3, y: -4.5 }]]) };
    expect(readMachine(jsonWriter.write(file))).toMatchObject(file);
  });
});
