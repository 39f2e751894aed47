import type { StandardIssue } from '../../types/standard';
import { refuse } from './definition-error';
import { nameOf, type Options, type Source } from './model';
import type { EnumParseError } from './parse-error';
import { show } from './show';

/** Stands for a miss, and builds its error only when called. No member is a function. */
export interface Miss {
  (input: unknown): EnumParseError;
  /** The issues to report in place of the error's one message. */
  readonly issues?: readonly StandardIssue[];
}

export type JsonSchema = Record<string, unknown>;

export interface Reader<Value> {
  readonly read: (input: unknown) => Value | Miss;
  readonly toJsonSchema: (side: 'input' | 'output', target: string) => JsonSchema;
  readonly options: Options;
  readonly source?: Source;
  /** What `parseOr` gives for a miss when it has no fallback. */
  readonly defaultValue?: Value | undefined;
}

export const isMiss = (result: unknown): result is Miss => typeof result === 'function';

/** A class, because an object with a getter of its own costs forty times as much to make. */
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

  toJSON(): object {
    return { success: false, error: this.error };
  }
}

export interface Parsers<Value> {
  parse: (input: unknown) => Value;
  parseOr: (input: unknown, ...fallback: unknown[]) => unknown;
  safeParse: (input: unknown) => { success: true; data: Value } | Failure;
  '~standard': object;
}

/** The helpers that enums, open enums, flags and variants share. */
export function createParsers<Value>(reader: Reader<Value>): Parsers<Value> {
  const { read, options, defaultValue } = reader;
  const title = nameOf(options);

  const converter = (side: 'input' | 'output') => (request?: { target?: string }) => {
    const target = request?.target;
    return target === 'draft-2020-12' || target === 'draft-07' || target === 'openapi-3.0'
      ? { ...(title && { title }), ...reader.toJsonSchema(side, target) }
      : refuse(options, `unknown JSON Schema target ${show(target)}`);
  };

  return {
    parse(input) {
      const result = read(input);
      if (isMiss(result)) throw result(input);
      return result;
    },
    parseOr(input, ...fallback) {
      const result = read(input);
      return isMiss(result) ? (fallback.length ? fallback[0] : defaultValue) : result;
    },
    safeParse(input) {
      const result = read(input);
      return isMiss(result) ? new Failure(result, input) : { success: true, data: result };
    },
    '~standard': Object.freeze({
      version: 1,
      vendor: 'define-enum',
      source: reader.source,
      jsonSchema: { input: converter('input'), output: converter('output') },
      validate(input: unknown) {
        const result = read(input);
        if (!isMiss(result)) return { value: result };
        const issue = {
          get message(): string {
            return result(input).message;
          },
        };
        return { issues: result.issues ?? [issue] };
      },
    }),
  };
}
