import type { Picture } from './picture';
import { writeSvg } from './svg';
import { tikzLosses, writeTikz } from './tikz';

export interface PictureWriter {
  /** As given to `convert --to`. */
  readonly id: string;
  readonly name: string;
  readonly extension: string;
  write(picture: Picture): string;
  losses?(picture: Picture): string[];
}

export const PICTURE_WRITERS: readonly PictureWriter[] = [
  { id: 'svg', name: 'SVG', extension: 'svg', write: writeSvg },
  { id: 'tikz', name: 'TikZ', extension: 'tex', write: writeTikz, losses: tikzLosses },
];
