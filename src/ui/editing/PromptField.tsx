import { useEffect, type ReactNode } from 'react';
import { replaceTransitions } from '../../core/machine/edit';
import type { Machine, Point } from '../../core/machine/model';
import { parsePairs, writePair } from '../../formats/arrow/pairs';
import { edgeKey } from '../../formats/document/document';
import { nodeId } from '../graph/elements';
import type { GraphCanvas } from '../graph/graph-canvas';
import { clamp } from '../shared/clamp';
import { InlineInput, type InlineInputProps } from '../shared/controls/InlineInput';
import { editMachine, stateNames, useMachine } from '../stores/document';
import { revealStates } from './actions';
import { inputsFor, outputsOf, suggestPair } from './completion';
import { focusGraph, useEditor, type Prompt } from './editor-store';
import { commitName } from './naming';

const EDGE_OF_STAGE = 90;
const ABOVE_A_STATE = 62;

type Field = Omit<InlineInputProps, 'onClose'>;

/** The field for a state's name or an edge's label, at the place of what it is for. */
export function PromptField({
  canvas,
  prompt,
}: {
  canvas: GraphCanvas;
  prompt: Prompt;
}): ReactNode {
  const machine = useMachine();
  const { cy } = canvas;
  const state = prompt.kind === 'name' ? prompt.state : prompt.to;
  const isDrawn = cy.getElementById(nodeId(state)).nonempty();
  useEffect(() => revealStates([state]), [state, isDrawn]);

  const { x, y } = placeOf(canvas, prompt) ?? { x: cy.width() / 2, y: cy.height() / 2 };
  const close = (key?: string): void => {
    if (useEditor.getState().prompt === prompt) useEditor.setState({ prompt: undefined });
    if (key) focusGraph();
  };
  return (
    <div
      className="prompt"
      style={{
        left: clamp(x, EDGE_OF_STAGE, cy.width() - EDGE_OF_STAGE),
        top: clamp(y, 20, cy.height() - 30),
      }}
    >
      <InlineInput
        {...(prompt.kind === 'name' ? nameField(machine, prompt) : labelField(machine, prompt))}
        onClose={close}
      />
    </div>
  );
}

function placeOf({ cy }: GraphCanvas, prompt: Prompt): Point | undefined {
  const ends = (prompt.kind === 'name' ? [prompt.state] : [prompt.from, prompt.to]).map((id) =>
    cy.getElementById(nodeId(id)),
  );
  if (ends.some((end) => end.empty())) return undefined;
  const [from, to] = ends.map((end) => end.renderedPosition());
  if (prompt.kind === 'name') return from;
  const edge = cy.getElementById(edgeKey(prompt));
  if (edge.nonempty() && edge.visible()) return edge.renderedMidpoint();
  return {
    x: (from.x + to.x) / 2,
    y: (from.y + to.y) / 2 - (prompt.from === prompt.to ? ABOVE_A_STATE : 0),
  };
}

function nameField(machine: Machine, { state, gesture }: Extract<Prompt, { kind: 'name' }>): Field {
  return {
    label: 'Name of the state',
    initial: stateNames(machine).get(state) ?? '',
    onCommit: (name) => commitName(state, name, gesture),
  };
}

function labelField(
  machine: Machine,
  { from, to, ids }: Extract<Prompt, { kind: 'label' }>,
): Field {
  const transitions = machine.transitions.filter(({ id }) => ids.includes(id));
  return {
    label: 'Input / output',
    placeholder: 'input / output',
    multiline: true,
    initial: transitions.map(({ input, output }) => writePair([input, output])).join('\n'),
    suggest: (text) => suggestPair(text, inputsFor(machine, from), outputsOf(machine)),
    onCommit(text) {
      const pairs = parsePairs(text);
      if (!pairs) return 'Write the input, a slash and the output, as in coin / none.';
      const drafts = pairs.map(([input, output]) => ({ from, input, output, to }));
      editMachine((current) =>
        replaceTransitions(
          current,
          transitions.map(({ id }) => id),
          drafts,
        ),
      );
      return undefined;
    },
  };
}
