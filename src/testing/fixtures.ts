import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { ChosenSequence } from '../core/identify/choices';
import { compile, type CompiledMachine } from '../core/machine/compile';
import type { Machine } from '../core/machine/model';
import { completeWithLoops } from '../core/machine/remedies';
import { readMachine } from '../formats/machines';

/** The papers' examples are shared with the gallery. */
export function fixturePath(name: string): string {
  const folder = /^(inputs|stored)\b/.test(name) ? 'fixtures' : '../learn/papers';
  return fileURLToPath(new URL(`${folder}/${name}`, import.meta.url));
}

export function fixtureText(name: string): string {
  return readFileSync(fixturePath(name), 'utf8');
}

export function fixtureDrawing(name: string): Machine {
  return readMachine(readFileSync(fixturePath(name))).machine;
}

export function fixtureMachine(name: string): CompiledMachine {
  return compile(fixtureDrawing(name));
}

/** A suite of bare words, as the numbers of a machine's inputs. */
export function fixtureSuite(name: string, { names }: CompiledMachine): number[][] {
  const lines = fixtureText(name).trim().split('\n');
  return lines.map((line) => line.split(' ').map((input) => names.inputs.indexOf(input)));
}

export function fixtureJson<Content>(name: string): Content {
  return JSON.parse(fixtureText(name)) as Content;
}

/** A partial machine with silent self-loops for its missing transitions, as the papers read it. */
export function completedFixture(name: string): CompiledMachine {
  return compile(completeWithLoops(fixtureDrawing(name)));
}

/** Sequences by state, from a table such as { s1: 'a/0 b/1' }. Outputs are left out. */
export function sequencesOf(table: Readonly<Record<string, string>>): ChosenSequence[] {
  return Object.entries(table).map(([state, text]) => ({
    state,
    inputs: text
      .split(' ')
      .filter(Boolean)
      .map((pair) => pair.split('/')[0]),
  }));
}
