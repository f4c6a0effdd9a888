import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compile, type CompiledMachine } from '../core/machine/compile';
import type { Machine } from '../core/machine/model';
import { readMachine } from '../formats/machines';

/** The files in a folder and below it, except its notes and tables. */
export function modelFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile() && !/(\.md|peers\.tsv)$/.test(path))
    .sort();
}

export function loadDocument(path: string): Machine {
  return readMachine(readFileSync(path)).machine;
}

export function loadModel(path: string): CompiledMachine {
  return compile(loadDocument(path));
}
