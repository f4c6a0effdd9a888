import { describe, expect, it } from 'vitest';
import { machineToNames } from '../core/machine/model';
import { readMachine } from './machines';
import { readSuite } from './suites/read';

describe('machines as people type them', () => {
  it.each([
    ['dashes in a list', 'State,Input,Next,Output\nA,a,B,0\nA,b,-,-\nB,a,A,1', 'A'],
    ['dashes in a table', 'State,a,b\nA,B/0,-/-\nB,A/1,-', 'A'],
    ['an arrow at the initial state', 'State,a\nA,B/0\n->B,A/1', 'B'],
    ['semicolons and comments', 'A -- a/0 -> B // go\nB -- a/1 -> A;', 'A'],
    [
      'a labelled start arrow',
      'digraph { start [shape=plaintext]; start -> B [label=reset]; A -> B [label="a/0"]; B -> A [label="a/1"] }',
      'B',
    ],
  ])('%s', (_, text, initial) => {
    const named = machineToNames(readMachine(text).machine);
    expect([named.initial, named.states.toSorted()]).toEqual([initial, ['A', 'B']]);
    expect(named.transitions.map((t) => Object.values(t).join(' '))).toEqual([
      'A a 0 B',
      'B a 1 A',
    ]);
  });

  it('fills merged cells down', () => {
    const { machine, notes } = readMachine('State,Input,Next,Output\nA,a,B,0\n,b,A,1\nB,a,A,1');
    expect(machineToNames(machine).transitions[1]).toEqual({
      from: 'A',
      input: 'b',
      output: '1',
      to: 'A',
    });
    expect(notes.join()).toContain('row above');
  });

  it.each([
    ['digraph { A -> A [label="a/0"]; A -> B [label="a,b/0"] }', 'read as one input'],
    ['digraph { A -> A [label="a/1; b/0"] }', 'read as one output'],
    ['@startuml\n[*] -> A\nA -> A : a / 0\nA : b / 0\n@enduml', 'Not read: "A : b / 0"'],
  ])('says where a transition may have been meant: case %#', (text, note) => {
    expect(readMachine(text).notes.join()).toContain(note);
  });
});

describe('suites as people type them', () => {
  const read = (text) => readSuite(text, { inputs: ['a', 'b'] });

  it('ends a test at an empty row', () => {
    expect(read('input,output\na,0\na,1\n\nb,0').tests.map(({ inputs }) => inputs)).toEqual([
      ['a', 'a'],
      ['b'],
    ]);
  });

  it('finds outputs under other names, and names the columns that it leaves', () => {
    expect(read('{"tests":[{"inputs":["a"],"expected":["9"]}]}').tests[0].outputs).toEqual(['9']);
    const { tests, notes } = read('id,inputs,result,owner\n1,a b,9 8,me');
    expect([tests[0].outputs, notes]).toEqual([
      ['9', '8'],
      ['These columns were not read: "owner".'],
    ]);
  });
});
