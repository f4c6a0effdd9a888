/** Counts the pairs of states that were added under one key but not together. A pair weighs as much as its two states. */
export class PairCounter {
  pairs = 0;
  // A hash table with open addressing. A slot without states is free.
  private keys = new Int32Array(0);
  private states = new Float64Array(0);
  private weights = new Float64Array(0);
  private mask = 0;

  clear(mostKeys: number): void {
    const size = 2 << (32 - Math.clz32(mostKeys));
    if (size > this.keys.length)
      [this.keys, this.states, this.weights] = [
        new Int32Array(size),
        new Float64Array(size),
        new Float64Array(size),
      ];
    this.states.fill(0, 0, size);
    this.mask = size - 1;
    this.pairs = 0;
  }

  add(key: number, states: number, weight: number): void {
    let slot = (key ^ (key >>> 16)) & this.mask;
    while (this.states[slot] > 0 && this.keys[slot] !== key) slot = (slot + 1) & this.mask;
    const before = this.states[slot] > 0 ? this.weights[slot] : 0;
    this.pairs += weight * this.states[slot] + before * states;
    this.keys[slot] = key;
    this.states[slot] += states;
    this.weights[slot] = before + weight;
  }
}
