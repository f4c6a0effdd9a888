/** A transfer protocol of our own, dense like a learned model: many self-loops, and a sink. */
export function transferProtocol(packets = 12) {
  const edges = [];
  const add = (from, input, output, to) =>
    edges.push(`${from} -> ${to} [label="${input} / ${output}"];`);
  for (let count = 0; count <= packets; count++) {
    const [state, isFull] = [`got${count}`, count === packets];
    add(state, 'DATA', isFull ? 'BUSY' : 'ACK', isFull ? state : `got${count + 1}`);
    add(state, 'STATUS', count % 3 === 0 ? 'ALIGNED' : 'PARTIAL', state);
    add(state, 'COMMIT', isFull ? 'STORED' : 'REFUSED', isFull ? 'got0' : state);
    add(state, 'ABORT', 'BYE', 'closed');
  }
  for (const input of ['DATA', 'STATUS', 'COMMIT', 'ABORT'])
    add('closed', input, 'SILENCE', 'closed');
  return `digraph {\n__start0 -> got0;\n${edges.join('\n')}\n}\n`;
}

export const TURNSTILE_EDGES = [
  'Locked -- coin / none -> Unlocked',
  'Locked -- push / locked -> Locked',
  'Unlocked -- coin / none -> Unlocked',
  'Unlocked -- push / free -> Locked',
];

/** A ring whose states are hard to tell apart: only one transition answers differently. */
export function ringMachine(states) {
  const rows = Array.from({ length: states }, (_, state) => [
    `s${state} -- a / ${Number(state === 0)} -> s${(state + 1) % states}`,
    `s${state} -- b / 0 -> s${(state * 5 + 2) % states}`,
  ]);
  return rows.flat().join('\n');
}

/** Always the same inputs, with no pattern to them. */
export function longTest(length) {
  let seed = 1;
  return Array.from({ length }, () =>
    (seed = (seed * 48271) % 2147483647) % 64 < 32 ? 'a' : 'b',
  ).join(' ');
}
