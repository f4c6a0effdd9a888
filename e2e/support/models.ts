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
