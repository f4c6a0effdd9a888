import * as v from 'valibot';
import type { Choices } from '../core/identify/choices';
import { decode } from './decode';
import { JsonDocument } from './json/document';

const sequences = v.optional(
  v.array(v.object({ state: v.string(), inputs: v.array(v.string()) })),
  [],
);

export const choicesSchema = v.strictObject({
  identifiers: sequences,
  preambles: sequences,
  separators: v.optional(v.array(v.array(v.string()))),
});

/** Throws a ReadError. Whether the sequences fit a machine is for `resolveChoices` to say. */
export function readChoices(bytes: Uint8Array): Choices {
  return new JsonDocument(decode(bytes).text).as(choicesSchema);
}
