import type { PassedGuard } from '../base/brand';
import type { NonEmpty, Primitive } from '../base/literal';
import type { ParseResult } from '../base/parse-result';
import type { Standard } from '../base/standard';
import type { FallbackOr, MappedList, Mocked } from './parsers';

/**
 * Always `Value`, but the compiler cannot see that until a call settles `Argument`. Hiding the
 * members saves time: to compare two generic signatures, the compiler would pair every member in
 * one return type with every member in the other.
 */
type OnceCalled<Value, Argument> = [Argument] extends [unknown] ? Value : Value;

type AnyEntry<Value> = { readonly key: string; readonly value: Value; readonly ordinal: number };

/**
 * Any enum whose members are `Value`, and whose entries all have `Row`. Use it to write one
 * function or component for many enums.
 * @example
 * function options<Value>(subject: EnumOf<Value, { label: string }>) {
 *   return subject.entries.map(({ value, label }) => ({ value, label }));
 * }
 * options(defineEnum({ Up: { label: 'Rising' } })); // => [{ value: 'Up', label: 'Rising' }]
 */
export interface EnumOf<Value, Row = unknown> extends Iterable<Value> {
  readonly values: NonEmpty<Value>;
  readonly keys: NonEmpty<string>;
  readonly entries: NonEmpty<AnyEntry<Value> & Row>;
  readonly members: { readonly [key: string]: NoInfer<Value> | undefined };
  // The enum may be a subset that has only some of `Value`, so a failed check rules nothing out.
  readonly has: (input: unknown) => input is NoInfer<Value> & Primitive & PassedGuard;
  readonly hasKey: (input: unknown) => input is string & PassedGuard;
  readonly parse: (input: unknown) => Value;
  readonly parseOr: <Fallback, List extends MappedList = never, Mock extends 'mock' = never>(
    input: unknown,
    fallback: Fallback,
    list?: List,
  ) =>
    | OnceCalled<NoInfer<Value>, List>
    | FallbackOr<Fallback, List, undefined>
    | Mocked<Fallback, Mock>;
  readonly safeParse: (input: unknown) => ParseResult<NoInfer<Value>>;
  readonly parseAll: (inputs: unknown) => Value[];
  readonly partition: <Item>(inputs: Iterable<Item> & object) => {
    valid: Value[];
    invalid: Item[];
  };
  readonly byValue: (input: unknown) => string | undefined;
  readonly byOrdinal: (ordinal: unknown) => string | undefined;
  readonly fromKey: (input: unknown) => NoInfer<Value> | undefined;
  entryOf(this: void, member: NoInfer<Value>): AnyEntry<NoInfer<Value>> & Row;
  readonly entryBy: (
    property: 'key' | 'value' | 'ordinal',
    input: unknown,
  ) => (AnyEntry<NoInfer<Value>> & Row) | undefined;
  readonly '~standard': Standard<unknown, NoInfer<Value>>;
}
