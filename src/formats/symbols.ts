/** A symbol as one word of a line of text: bare if it can be, else as a JSON string. */
export function writeSymbol(symbol: string): string {
  return /^[^\s/"'#\p{C}]+$/u.test(symbol) ? symbol : JSON.stringify(symbol);
}
