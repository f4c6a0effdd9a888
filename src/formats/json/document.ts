import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import * as v from 'valibot';
import { LIMITS } from '../../core/limits';
import { TOO_DEEP } from '../limits';
import { errorAt, ReadError } from '../read-error';

export type JsonPath = (string | number)[];

/** JSON text whose errors, of syntax or of shape, name a line and column. */
export class JsonDocument {
  private readonly value: unknown;

  constructor(private readonly text: string) {
    try {
      this.value = JSON.parse(text);
    } catch {
      this.throwAtFirstFlaw();
      throw new ReadError('the file is not valid JSON');
    }
  }

  as<Shape>(schema: v.GenericSchema<unknown, Shape>): Shape {
    const result = v.safeParse(schema, this.value, { abortEarly: true });
    if (result.success) return result.output;
    const [issue] = result.issues;
    const path = (issue.path ?? []).map(({ key }) => key as string | number);
    throw this.errorAt(path, issue.input === undefined ? 'is missing' : describe(issue));
  }

  /** An error about the value at `path`, placed at its container if the value is absent. */
  errorAt(path: JsonPath, complaint: string): ReadError {
    this.throwAtFirstFlaw();
    const root = parseTree(this.text);
    const node =
      root && (findNodeAtLocation(root, path) ?? findNodeAtLocation(root, path.slice(0, -1)));
    const name = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    return errorAt(this.text, node?.offset ?? 0, `${name.slice(1) || 'the file'} ${complaint}`);
  }

  /** JSON.parse names no place for most errors, so a slower parser looks for it. */
  private throwAtFirstFlaw(): void {
    let depth = 0;
    const enter = (offset: number): void => {
      if (++depth > LIMITS.nesting) throw errorAt(this.text, offset, TOO_DEEP);
    };
    const leave = (): void => void depth--;
    const visitor = {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
    };
    const onError = (code: number, offset: number): never => {
      const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
      throw errorAt(this.text, offset, `${cause.toLowerCase()} in the JSON`);
    };
    visit(this.text, { ...visitor, onError }, { disallowComments: true });
  }
}

function describe({ kind, expected, received, message }: v.BaseIssue<unknown>): string {
  if (kind !== 'schema' || !expected) return message;
  const wanted = /^[a-z]+$/i.test(expected) ? `of type ${expected.toLowerCase()}` : expected;
  return `should be ${wanted}, not ${received.slice(0, 60)}`;
}
