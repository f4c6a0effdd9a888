import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { machineToNames } from '../core/machine/model';
import { workbook } from '../testing/workbook';
import { readMachine } from './machines';
import { AmbiguityError } from './read-error';

const rowsOf = (content, answers) =>
  machineToNames(readMachine(content, answers).machine)
    .transitions.map((t) => `${t.from} ${t.input} ${t.output} ${t.to}`)
    .sort();
const HEADER = ['from', 'input', 'output', 'to'];
const ROWS = [HEADER, ['a', 'x', '007', 'b'], ['b', 'x', 1, 'a']];

describe('one machine, saved in many ways', () => {
  it.each([
    [
      'a title and other columns',
      'Lift, v2\n\nNext State;OUTPUT;note;Current state;Event\nb;007;;a;x\n;;;;\na;1;hi;b;x',
    ],
    ['a separator line', 'sep=;\nfrom;input;output;to\na;x;007;b\nb;x;1;a'],
    ['tabs and a margin', '\tfrom\tinput\toutput\tto\n\ta\tx\t007\tb\n\tb\tx\t1\ta'],
    ['headed bare columns', 'from input to output\na  x b 007\nb  x a 1\n'],
    ['Markdown', '| from | to | label |\n|---|---|---|\n| a | b | x/007 |\n| b | a | x/1 |'],
    ['no header', 'a, x, b, 007\nb, x, a, 1'],
    ['a state table', 'Lift\nstate,x,y\na,b/007,-\nb,a / 1,'],
    ['a state table with outputs first', '\tx\na\t007/b\nb\t1/a'],
    ['a state table on its side', ',a,b\nx,b/007,a/1'],
    ['a table whose quotes became text', ';x\na;" ""b / 007"" "\nb;" ""a / 1"""'],
    ['a state table with remarks', 'x,State,Remarks\nb/007,a,checked\na/1,b,'],
    ['a Moore table', 'State,x,y,Output\na,b,,1\nb,a,-,007'],
    ['a workbook', workbook({ Notes: [['Hello']], Lift: [['Title'], [], ...ROWS] })],
    [
      'Mermaid in Markdown',
      '# Lift\n```mermaid\nstateDiagram\np : a\np:::hot-->b:x/007\nnote left of b\n c --> d\nend note\nb --> p : x/1\n```\nText',
    ],
    [
      'PlantUML',
      '@startuml\n/\' a -> c\n\'/\nstate p as "a" #red\np : text\nb <-[#red]- p : x/007\nb -left-> p : x/1\n@enduml',
    ],
  ])('%s', (_, content) => expect(rowsOf(content)).toEqual(['a x 007 b', 'b x 1 a']));
});

it('reads KISS2 inside BLIF, and says what it expanded and left out', () => {
  const text =
    '.model m\n.start_kiss\n.i 1\n.o 1\n0 a b 1\n1 * a -\n0 b * 0\n.end_kiss\n.code a 0\n.end';
  expect(rowsOf(text)).toEqual(['a 0 1 b', 'a 1 - a', 'b 1 - a']);
  expect(readMachine(text).notes.join()).toMatch(/so it is a.*expanded.*next state is \*/);
});

it("reads FSMlib's Moore machines, whose ids may have gaps", () => {
  expect(rowsOf('3 0\n2 1 2\n6\n0 1\n5 0\n0 5\n5 0')).toEqual(['0 0 0 5', '5 0 1 0']);
});

it.each([
  ['0,x,1,0\n1,x,0,1', 'state-first', ['0 x 0 1', '1 x 1 0']],
  ['von,Eingabe,Ausgabe,nach\na,x,0,a', 'header', ['a x 0 a']],
  [workbook({ A: ROWS, B: [HEADER, ['c', 'y', 0, 'c']] }), 'sheet=B', ['c y 0 c']],
])('asks about ambiguous file %#', (content, id, rows) => {
  const choices = expect.arrayContaining([expect.objectContaining({ id })]);
  expect(() => readMachine(content)).toThrow(AmbiguityError);
  expect(() => readMachine(content)).toThrow(expect.objectContaining({ choices }));
  expect(rowsOf(content, [id])).toEqual(rows);
});

it.each([
  [`.i 40\n.o 1\n${'-'.repeat(40)} a a 0`, 'line 3, column 1: expanding'],
  [' ; up ; down', 'cannot begin with'],
  [
    Buffer.concat([Buffer.from('é -- é / é -> é\n#'), Buffer.of(0xff)]),
    'line 2, column 2: this character',
  ],
  ['2 0\n90000 90000 2\n', '2,000,000 transitions'],
  [`<structure>${'<a>'.repeat(100_000)}`, 'limit of 200 levels'],
  ['<structure>\n<type>mealy</structure>', 'line 2'],
  ['stateDiagram\nstate A {\n}', 'line 2, column 1: a nested state'],
  ['@startuml\nstate c <<choice>>', 'a choice'],
  ['stateDiagram\na --> b : go', 'the label "go" has no output'],
  ['from,input,output,to\na,x,0', 'line 2, column 1: this row has no next state'],
  ['from,input,output,to\na,x,y,0,b', 'more cells than the header'],
  ['from,input,output,to\na,"x,0,b', 'line 2, column 3: this quote is never closed'],
  [
    workbook({
      A: [
        ['', 'x'],
        [1, { date: 45000 }],
      ],
    }),
    'cell B2 holds a date',
  ],
])('refuses bad file %#', (content, message) =>
  expect(() => readMachine(content)).toThrow(message),
);

it('refuses a workbook by the size that it declares', () => {
  const bytes = Buffer.from(zipSync({ 'xl/big.xml': new Uint8Array(200_000) }, { level: 0 }));
  const UNPACKED_SIZE = 24;
  bytes.writeUInt32LE(3e9, bytes.indexOf('PK\x01\x02') + UNPACKED_SIZE);
  expect(() => readMachine(bytes)).toThrow('unpacks to more than the limit of 64 MB');
});

it("reads past the labels that follow FSMlib's tables, and says so", () => {
  const { machine, notes } = readMachine('2 1\n1 1 1\n1\n0 0\n0 0\n1 state labels\n0 idle');
  expect(machine.transitions).toHaveLength(1);
  expect(notes.join()).toContain('from line 6');
});
