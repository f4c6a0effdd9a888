import { machineFromNames, type NamedTransition } from '../../core/machine/model';
import type { Imported, MachineReader } from '../format';
import { checkCount } from '../limits';
import { errorAt, excerpt } from '../read-error';
import type { Label } from '../shared/labels';
import { mooreNote } from '../shared/notes';
import { stateNames } from '../shared/state-names';
import { labelSplitter, splitMooreLabel, type LabelSplitter } from './labels';
import { skipBlanks } from './lexer';
import { parseDot, type DotEdge, type DotGraph, type DotNode } from './parser';
import { attributeText, initialState, startMarkers } from './states';
import { unescape, visibleText } from './strings';

export const dotReader: MachineReader = {
  name: 'DOT',
  recognises: (text) => /^(strict|digraph|graph)\b/i.test(text.slice(skipBlanks(text, 0))),
  read,
};

type MooreStates = Map<DotNode, { name: string; output: string }>;

function read(text: string): Imported {
  const graph = parseDot(text);
  const markers = startMarkers(graph);
  const states = graph.nodes.filter((node) => !markers.has(node));
  const edges = graph.edges.filter((edge) => !markers.has(edge.from) && !isSpacer(edge));
  const splitLabel = labelSplitter();
  const moore = mooreStates(states, edges, splitLabel);
  const names = stateNames(
    states,
    (node) => moore?.get(node)?.name ?? attributeText(node, 'label'),
    (node) => unescape(node.id).trim() || '""',
  );
  const nameOf = (node: DotNode): string => names.get(node) ?? node.id;

  const transitions: NamedTransition[] = [];
  for (const edge of edges) {
    for (const label of labelsOf(edge, splitLabel)) {
      const { input, output = moore?.get(edge.to)?.output } = label;
      if (output === undefined || (input === '' && !edge.attributes.has('input'))) {
        throw labelError(text, edge, label);
      }
      transitions.push({ from: nameOf(edge.from), input, output, to: nameOf(edge.to) });
    }
    checkCount('transitions', transitions.length);
  }

  const startArrows = graph.edges.filter(({ from }) => markers.has(from));
  const { node, guessedFrom } = initialState(text, states, startArrows);
  const initial = nameOf(node);
  const inputs = declaredInputs(graph);
  const machine = machineFromNames({ initial, states: states.map(nameOf), inputs, transitions });
  const notes = [
    guessedFrom && `There is no start arrow, so the initial state is ${initial}, ${guessedFrom}.`,
    moore && mooreNote(moore.get(node)?.output ?? ''),
  ];
  return { machine, notes: notes.filter((note) => note !== undefined) };
}

/** An invisible edge without a label only steers the layout. */
function isSpacer(edge: DotEdge): boolean {
  return /invis/i.test(attributeText(edge, 'style') ?? '') && !attributeText(edge, 'label');
}

function labelsOf(edge: DotEdge, splitLabel: LabelSplitter): readonly Label[] {
  const [input, output] = [attributeText(edge, 'input'), attributeText(edge, 'output')];
  if (input !== undefined && output !== undefined) return [{ input, output }];
  const label = edge.attributes.get('label') ?? edge.attributes.get('xlabel');
  return label ? splitLabel(label) : [{ input: '' }];
}

/** It is a Moore machine if no edge has an output and every state has one. */
function mooreStates(
  states: DotNode[],
  edges: DotEdge[],
  splitLabel: LabelSplitter,
): MooreStates | undefined {
  const hasOutput = (edge: DotEdge): boolean => labelsOf(edge, splitLabel)[0].output !== undefined;
  if (edges.length === 0 || edges.some(hasOutput)) return undefined;
  const moore: MooreStates = new Map();
  for (const node of states) {
    const state = splitMooreLabel(attributeText(node, 'label') ?? '');
    if (!state) return undefined;
    moore.set(node, state);
  }
  return moore;
}

function labelError(text: string, edge: DotEdge, { input, output }: Label): Error {
  const label = edge.attributes.get('label');
  const shown = label ? visibleText(label).trim() : '';
  const advice = 'write it as "input / output"';
  if (!label || shown === '') {
    const ends = `from ${excerpt(edge.from.id)} to ${excerpt(edge.to.id)}`;
    return errorAt(text, edge.offset, `the edge ${ends} has no label; ${advice}`);
  }
  const lacks = input === '' && output !== undefined ? 'input' : 'output';
  return errorAt(text, label.offset, `the label ${excerpt(shown)} has no ${lacks}; ${advice}`);
}

/** Our writer lists the alphabet, as a JSON array, where the edges alone would not give it. */
function declaredInputs({ attributes }: DotGraph): string[] {
  const token = attributes.get('inputs');
  try {
    const inputs: unknown = token && JSON.parse(visibleText(token));
    return Array.isArray(inputs) && inputs.every((i) => typeof i === 'string') ? inputs : [];
  } catch {
    // Another tool's attribute of the same name.
    return [];
  }
}
