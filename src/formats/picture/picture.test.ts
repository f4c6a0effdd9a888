import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { generate } from '../../core/generate/generate';
import { compile } from '../../core/machine/compile';
import { awkwardMachine } from '../../testing/awkward';
import { machineOf } from '../../testing/machines';
import { dotWriter } from '../dot/write';
import { childrenOf, parseRoot } from '../shared/xml';
import { machinePicture } from './machine';
import { writeSvg } from './svg';
import { writeTikz } from './tikz';
import { treePicture } from './tree';

const viz = await instance();
const toggle = machineOf('a x 0 b', 'a y 0 a', 'b x 1 a', 'b y 0 b');

it('keeps every name as text in SVG, and Graphviz draws every edge of our DOT', async () => {
  const shows = fc.asyncProperty(awkwardMachine, async (machine) => {
    const svg = writeSvg(await machinePicture({ machine }, async () => viz));
    const shown = childrenOf(parseRoot(svg), 'text')
      .map(({ text }) => text)
      .join('');
    for (const name of [
      ...machine.states.map((s) => s.name),
      ...machine.transitions.map((t) => t.output),
    ]) {
      expect(shown.replace(/\s/g, '')).toContain(name.replace(/\s/g, ''));
    }
    expect(svg).not.toContain('NaN');
    const plain = viz.renderString(dotWriter.write({ machine }), { format: 'plain' });
    expect(plain.match(/^edge /gm)).toHaveLength(machine.transitions.length + 1);
  });
  await fc.assert(shows, { seed: 1, numRuns: 100 });
});

it("draws at the file's positions", async () => {
  const positions = new Map([
    [0, { x: 0, y: 0 }],
    [1, { x: 200, y: 50 }],
  ]);
  const { nodes } = await machinePicture({ machine: toggle, positions }, () =>
    expect.unreachable(),
  );
  expect(nodes.map(({ centre }) => centre)).toEqual([...positions.values()]);
});

it("escapes TeX's special characters", () => {
  const node = { centre: { x: 0, y: 0 }, width: 40, height: 40, label: 'a%\\' };
  expect(writeTikz({ nodes: [node], edges: [] })).toContain('{a\\symbol{37}{}\\symbol{92}{}}');
});

it('gives each test of a tree a row, and refuses a tree too large to print', () => {
  const draw = (extra, options) => {
    const suite = generate(compile(toggle), { method: 'w', extra });
    return { suite, ...treePicture(suite.tree, suite.specification, options) };
  };
  const { suite, nodes, edges } = draw(1);
  expect(new Set(nodes.map(({ centre }) => centre.y)).size).toBe(suite.size.tests);
  expect(edges).toHaveLength(suite.tree.size - 1);
  expect(() => draw(9)).toThrow('too large to print');
  expect(draw(9, { nodeCount: 5 }).nodes).toHaveLength(5);
});
