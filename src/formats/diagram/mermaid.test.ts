// @vitest-environment jsdom
import fc from 'fast-check';
import mermaid from 'mermaid';
import { expect, it } from 'vitest';
import { awkwardMachine } from '../../testing/awkward';
import { mermaidWriter } from './write';

it("gives Mermaid's own parser every state and transition", async () => {
  mermaid.initialize({ startOnLoad: false });
  const parses = fc.asyncProperty(awkwardMachine, async (machine) => {
    const text = mermaidWriter.write({ machine });
    await mermaid.parse(text);
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
    expect(db.getStates().size).toBe(machine.states.length + 1);
    expect(db.getRelations()).toHaveLength(machine.transitions.length + 1);
  });
  await fc.assert(parses, { seed: 1, numRuns: 60 });
});
