import type { Refusal } from '../../core/generate/refusal';
import type { Unmet } from '../../core/machine/properties';
import { say, type Text } from '../../explain/text';
import { ReadError } from '../../formats/read-error';

/** Why a job was not begun. */
export interface Declined {
  readonly reason: Text;
  readonly unmet?: Unmet;
}

export function declined(reason: Text, refusal: Refusal): Declined {
  return { reason, unmet: 'witness' in refusal ? refusal : undefined };
}

/** Reads a user's text. If it has a mistake, the reason says that `what` cannot be read. */
export function orDeclined<Value>(what: string, read: () => Value): Value | Declined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { reason: say`${what} cannot be read: ${error.message}.` };
  }
}
