import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compile, type CompiledMachine } from '../core/machine/compile';
import { readMachine } from '../formats/machines';

export function fixturePath(name: string): string {
  return fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
}

export function fixtureText(name: string): string {
  return readFileSync(fixturePath(name), 'utf8');
}

export function fixtureMachine(name: string): CompiledMachine {
  return compile(readMachine(readFileSync(fixturePath(name))).machine);
}

/** A suite of bare words, as the numbers of a machine's inputs. */
export function fixtureSuite(name: string, { names }: CompiledMachine): number[][] {
  const lines = fixtureText(name).trim().split('\n');
  return lines.map((line) => line.split(' ').map((input) => names.inputs.indexOf(input)));
}
