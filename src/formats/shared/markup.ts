/** Characters that XML 1.0 cannot hold, even as a reference. */
export const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

export function xmlText(text: string): string {
  return text
    .replace(new RegExp(NOT_XML, 'gu'), '\uFFFD')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
