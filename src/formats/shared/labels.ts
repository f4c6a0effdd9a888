export interface Label {
  readonly input: string;
  /** Absent if the label has none, as on the edges of a Moore machine. */
  readonly output?: string;
}

/** Learned symbols hold commas, so a label is a list only if every part looks like a transition. */
export function splitPlainLabel(text: string): Label[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const isList = lines.length > 1 && lines.every((line) => line.includes('/'));
  return (isList ? lines.map((line) => line.replace(/,\s*$/, '')) : [text]).flatMap((line) => {
    const parts = line.split(',');
    return (parts.every(hasOneSlash) ? parts : [line]).map(splitAtSlash);
  });
}

function splitAtSlash(text: string): Label {
  const slash = text.indexOf('/');
  if (slash < 0) return { input: text.trim() };
  return { input: text.slice(0, slash).trim(), output: text.slice(slash + 1).trim() };
}

export function hasOneSlash(text: string): boolean {
  return text.includes('/') && text.indexOf('/') === text.lastIndexOf('/');
}
