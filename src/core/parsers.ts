import type { StandardResult } from '../../types/standard';
import { createConverter, type ToJsonSchema } from './json-schema';
import type { Source } from './model';
import type { EnumParseError } from './parse-error';

/** Stands for a miss, and builds its error only when called. No member is a function. */
export type Miss = (input: unknown) => EnumParseError;

export type Read<Value> = (input: unknown) => Value | Miss;

export const isMiss = (result: unknown): result is Miss => typeof result === 'function';

/** A class, because an object with a getter of its own is many times slower to make. */
class Failure {
  readonly success = false;
  readonly #miss: Miss;
  readonly #input: unknown;
  #error: EnumParseError | undefined;

  constructor(miss: Miss, input: unknown) {
    this.#miss = miss;
    this.#input = input;
  }

  get error(): EnumParseError {
    return (this.#error ??= this.#miss(this.#input));
  }
}

export interface Parsers<Value> {
  readonly parse: (input: unknown) => Value;
  readonly parseOr: (input: unknown, ...fallback: unknown[]) => unknown;
  readonly safeParse: (input: unknown) => { success: true; data: Value } | Failure;
  readonly '~standard': Readonly<Record<string, unknown>>;
}

/** The helpers that enums, open enums, flags and variants share. */
export const createParsers = <Value>(
  read: Read<Value>,
  inputSchema: ToJsonSchema,
  outputSchema: ToJsonSchema,
  name: string | undefined,
  defaultValue?: Value,
  source?: Source,
): Parsers<Value> => ({
  parse: (input) => {
    const result = read(input);
    if (isMiss(result)) throw result(input);
    return result;
  },
  parseOr: (input, ...fallback) => {
    const result = read(input);
    return isMiss(result) ? (fallback.length ? fallback[0] : defaultValue) : result;
  },
  safeParse: (input) => {
    const result = read(input);
    return isMiss(result) ? new Failure(result, input) : { success: true, data: result };
  },
  '~standard': {
    version: 1,
    vendor: 'define-enum',
    source,
    jsonSchema: {
      input: createConverter(inputSchema, name),
      output: createConverter(outputSchema, name),
    },
    validate: (input: unknown): StandardResult<Value> => {
      const result = read(input);
      return isMiss(result)
        ? {
            issues: [
              {
                get message() {
                  return result(input).message;
                },
              },
            ],
          }
        : { value: result };
    },
  },
});
