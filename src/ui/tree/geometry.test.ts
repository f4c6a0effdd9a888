import { describe, expect, it } from 'vitest';
import { generate } from '../../core/generate/generate';
import { leavesOf, pathTo } from '../../core/suite/paths';
import { fixtureMachine } from '../../testing/fixtures';
import { layOutTree } from '../../workers/jobs/tree-layout';
import { fitted, nodesInView, showing } from './geometry';

function stageOf(extra, collapsed = []) {
  const { tree } = generate(fixtureMachine('spyh/turnstile.dot'), { method: 'hsi', extra });
  const layout = layOutTree(tree.parent, tree.input, new Set(collapsed));
  return { tree, layout, column: 150, width: 800, height: 500 };
}

describe('a small tree', () => {
  it('gives its tests a row each, in alphabet order, and is drawn whole', () => {
    const stage = stageOf(1);
    expect([...leavesOf(stage.tree)].map((leaf) => stage.layout.firstRow[leaf])).toEqual([
      0, 1, 2, 3, 4, 5,
    ]);
    expect(nodesInView(stage, fitted(stage))).toHaveLength(17);
  });

  it('gives a collapsed branch one row', () => {
    const stage = stageOf(1, [1]);
    expect(stage.layout.rowCount[0]).toBe(3);
    expect(nodesInView(stage, fitted(stage))).toHaveLength(7);
  });
});

describe('a tree of a million nodes', () => {
  const stage = stageOf(17);

  it('draws only what is in view, with the whole way to the node that it follows', () => {
    const leaf = [...leavesOf(stage.tree)][200_000];
    const placed = nodesInView(stage, showing(stage, { x: 0, y: 0, zoom: 1 }, leaf));
    expect(stage.tree.size).toBeGreaterThan(1_000_000);
    expect(placed.length).toBeLessThan(100);
    expect(placed.map(({ node }) => node)).toEqual(
      expect.arrayContaining(pathTo(stage.tree, leaf)),
    );
    const { x, y } = placed.find(({ node }) => node === leaf);
    expect(x > 0 && x < stage.width && y > 0 && y < stage.height).toBe(true);
  });

  it('draws thin branches as bars when it is fitted', () => {
    expect(nodesInView(stage, fitted(stage)).length).toBeLessThan(1000);
  });
});
