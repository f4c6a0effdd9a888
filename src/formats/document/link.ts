import { checkFileSize } from '../limits';
import { ReadError } from '../read-error';

const VERSION = 1;
const LINK = /^#(doc|homework)(\d+)=(.*)$/s;
const BYTES_PER_CALL = 8192;

export type LinkKind = 'doc' | 'homework';

export function linkKindOf(fragment: string): LinkKind | undefined {
  return LINK.exec(fragment)?.[1] as LinkKind | undefined;
}

/** A URL fragment that holds the text, deflated. The checksum of zlib shows when a link was cut. */
export async function packLink(text: string, kind: LinkKind = 'doc'): Promise<string> {
  const deflated = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL));
  }
  const encoded = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#${kind}${VERSION}=${encoded}`;
}

export async function unpackLink(fragment: string): Promise<string> {
  const [, , version, encoded = ''] = LINK.exec(fragment) ?? [];
  if (Number(version) !== VERSION) {
    throw new ReadError('a newer FSM Workbench made this link; get the latest version');
  }
  try {
    const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
    return await inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError(
      'the link is cut off or damaged, as happens to long links in mail and chat; ' +
        'ask for the whole link, or for the document as a file',
    );
  }
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const chunks = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    checkFileSize(size);
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}
