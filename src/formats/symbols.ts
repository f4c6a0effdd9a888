/** A symbol as one word of a line of text: bare if it can be, else as a JSON string. */
export function writeSymbol(symbol: string): string {
  return /^[^\s/"'#\p{C}]+$/u.test(symbol) ? symbol : JSON.stringify(symbol);
}

export function writeWord(symbols: readonly string[]): string {
  return symbols.map(writeSymbol).join(' ');
}

/** A run as input/output pairs. */
export function writeRun(inputs: readonly string[], outputs: readonly string[]): string {
  return inputs
    .map((input, place) => `${writeSymbol(input)}/${writeSymbol(outputs[place])}`)
    .join(' ');
}
