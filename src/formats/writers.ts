// Imports no reader, so that the page can list the formats without loading a parser.
import { arrowWriter } from './arrow/write';
import { mermaidWriter, plantUmlWriter } from './diagram/write';
import { dotWriter } from './dot/write';
import type { MachineWriter } from './format';
import { fsmWriter } from './fsm/write';
import { jflapWriter } from './jflap/write';
import { jsonWriter } from './json/write';
import { kissWriter } from './kiss/write';
import { csvWriter } from './table/write';

export const MACHINE_WRITERS: readonly MachineWriter[] = [
  jsonWriter,
  dotWriter,
  arrowWriter,
  csvWriter,
  jflapWriter,
  kissWriter,
  fsmWriter,
  mermaidWriter,
  plantUmlWriter,
];
