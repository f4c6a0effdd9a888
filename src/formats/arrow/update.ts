import { groupBy } from '../../core/collections';
import { contentOf } from '../../core/machine/edit';
import {
  machineFromNames,
  machineToNames,
  type Machine,
  type NamedTransition,
} from '../../core/machine/model';
import { machineOfLines, parseLines, type Declaration, type Line } from './parse';
import { arrowName, compositionLists, declarationLine, sameNames, transitionLine } from './write';

const INTRODUCTION = '# One transition to a line: from -- input / output -> to\n';

/** The text for a machine that has none yet. */
export function firstText(machine: Machine): string {
  const named = machineToNames(machine);
  const head =
    named.initial === null || named.components
      ? []
      : [declarationLine('initial', [named.initial]), ''];
  const lines = [...head, ...named.transitions.map(transitionLine)];
  return withDeclarations(INTRODUCTION + lines.map((line) => `${line}\n`).join(''), machine);
}

/**
 * Carries an edit that was made elsewhere into the text. Only the lines that it concerns change:
 * comments, order, spacing and half-typed lines stay.
 */
export function updateText(text: string, before: Machine, after: Machine): string {
  const edit = new Edit(before, after);
  const lines = parseLines(text).flatMap((line) => edit.rewrite(line));
  const end = lines.at(-1) === '' ? lines.length - 1 : lines.length;
  const updated = [
    ...lines.slice(0, end),
    ...edit.unwritten().map(transitionLine),
    ...lines.slice(end),
  ];
  return withDeclarations(updated.join('\n'), after);
}

class Edit {
  private readonly oldByLine: Map<string, number[]>;
  private readonly newById: Map<number, NamedTransition>;
  private readonly newNames: Map<string, string | undefined>;
  private readonly written = new Set<number>();

  constructor(
    private readonly before: Machine,
    private readonly after: Machine,
  ) {
    const oldLines = machineToNames(before).transitions.map(transitionLine);
    const groups = groupBy(before.transitions.keys(), (index) => oldLines[index]);
    this.oldByLine = new Map(
      [...groups].map(([line, all]) => [line, all.map((i) => before.transitions[i].id)]),
    );
    this.newById = new Map(
      machineToNames(after).transitions.map((t, i) => [after.transitions[i].id, t]),
    );
    const names = new Map(after.states.map(({ id, name }) => [id, name]));
    this.newNames = new Map(before.states.map(({ id, name }) => [name, names.get(id)]));
  }

  rewrite(line: Line): string[] {
    const { statement } = line;
    switch (statement.kind) {
      case 'transition': {
        const old = transitionLine(statement.transition);
        const transition = this.successorOf(statement.transition, old);
        const code = transition && transitionLine(transition);
        return code === old ? [line.text] : withCode(line, code);
      }
      case 'states':
        return relisted(
          line,
          'states',
          statement.names,
          statement.names.flatMap((name) => this.renamed(name) ?? []),
        );
      case 'inputs': {
        const isGone = (input: string): boolean =>
          this.before.inputs.includes(input) && !this.after.inputs.includes(input);
        return relisted(
          line,
          'inputs',
          statement.names,
          statement.names.filter((input) => !isGone(input)),
        );
      }
      case 'error':
        return withCode(
          line,
          this.withEndsRenamed(line.text.slice(line.code.start, line.code.end)),
        );
      default:
        return [line.text];
    }
  }

  /** New and changed transitions that have no line. An unchanged one is being retyped: leave it. */
  unwritten(): NamedTransition[] {
    const old = new Map(
      this.before.transitions.map((transition) => [transition.id, contentOf(transition)]),
    );
    return this.after.transitions
      .filter(
        (transition) =>
          !this.written.has(transition.id) && old.get(transition.id) !== contentOf(transition),
      )
      .flatMap(({ id }) => this.newById.get(id) ?? []);
  }

  private successorOf(transition: NamedTransition, line: string): NamedTransition | undefined {
    const id = this.oldByLine.get(line)?.shift();
    if (id !== undefined) {
      this.written.add(id);
      return this.newById.get(id);
    }
    // Typed while another line had an error, so the machine does not know it yet.
    const [from, to] = [transition.from, transition.to].map((name) => this.renamed(name) ?? name);
    return { ...transition, from, to };
  }

  /** A broken line has no parts to go by, but its states stand at its two ends. */
  private withEndsRenamed(code: string): string {
    let result = code;
    for (const [old, name] of this.newNames) {
      if (name === undefined || name === old) continue;
      const [before, after] = [old, name].map(arrowName);
      if (`${result} `.startsWith(`${before} `)) result = after + result.slice(before.length);
      if (result.endsWith(`> ${before}`)) result = result.slice(0, -before.length) + after;
    }
    return result;
  }

  private renamed(name: string): string | undefined {
    return this.newNames.has(name) ? this.newNames.get(name) : name;
  }
}

function relisted(
  line: Line,
  kind: Declaration,
  old: readonly string[],
  names: readonly string[],
): string[] {
  if (sameNames(old, names)) return [line.text];
  return withCode(line, names.length > 0 ? declarationLine(kind, names) : undefined);
}

/** A line with other code, or with none; its comment stays in either case. */
function withCode({ text, code }: Line, replacement: string | undefined): string[] {
  const [indent, comment] = [text.slice(0, code.start), text.slice(code.end)];
  if (replacement !== undefined) return [indent + replacement + comment];
  return comment.trim() === '' ? [] : [indent + comment.trimStart()];
}

/** Declares what the transitions do not imply: the initial state, lone states, the alphabet. */
function withDeclarations(text: string, machine: Machine): string {
  let lines = parseLines(text);
  const wanted = machineToNames(machine);
  const implied = (): typeof wanted => machineToNames(machineFromNames(machineOfLines(lines)));
  const hasErrors = lines.some(({ statement }) => statement.kind === 'error');
  const declare = (kind: Declaration, names: readonly string[]): void => {
    lines = parseLines(declared(lines, kind, names).join('\n'));
  };

  for (const kind of ['components', 'external'] as const) {
    const [have, want] = [implied(), wanted].map((one) => compositionLists(one)[kind] ?? []);
    if (!sameNames(have, want)) declare(kind, want);
  }
  const initial = wanted.initial === null || wanted.components ? [] : [wanted.initial];
  if (wanted.components || implied().initial !== wanted.initial) declare('initial', initial);
  // While a line is broken, what only that line mentions would seem to be missing.
  const used = new Set(hasErrors ? wanted.transitions.flatMap(({ from, to }) => [from, to]) : []);
  const mentioned = new Set(implied().states);
  const lone = wanted.states.filter((name) => !mentioned.has(name) && !used.has(name));
  if (lone.length > 0) declare('states', [...(machineOfLines(lines).states ?? []), ...lone]);
  if (!hasErrors && !sameNames(implied().inputs, wanted.inputs)) declare('inputs', wanted.inputs);
  return lines.map((line) => line.text).join('\n');
}

/** Makes one declaration stand for all of its kind: in the place of the first, or before the transitions. */
function declared(lines: readonly Line[], kind: Declaration, names: readonly string[]): string[] {
  const code = names.length > 0 ? declarationLine(kind, names) : undefined;
  const first = lines.findIndex(({ statement }) => statement.kind === kind);
  if (first >= 0) {
    return lines.flatMap((line, index) =>
      line.statement.kind === kind ? withCode(line, index === first ? code : undefined) : line.text,
    );
  }
  const texts = lines.map(({ text }) => text);
  const afterInitial = lines.findIndex(({ statement }) => statement.kind === 'initial') + 1;
  const firstCode = lines.findIndex(({ statement }) => statement.kind !== 'blank');
  const at =
    afterInitial || (firstCode >= 0 ? firstCode : lines.length - Number(texts.at(-1) === ''));
  return code === undefined ? texts : texts.toSpliced(at, 0, code);
}
