import type { Unbranded } from '../base/brand';
import type { IsExactTable } from '../base/exact';
import type { AreLiterals, AsText, Primitive } from '../base/literal';
import type { PropertyOf } from '../base/property';
import type { KeyOfAny } from './alternatives';
import type { IsTolerant } from './options';
import type { KeysIn } from './table';
import type { KeyOf } from './values';

/**
 * The keys whose value is `Value`. It filters, because inverting the record is slow on large enums.
 * @example KeysWithValue<{ A: 1; B: 2; C: 1 }, 1> // 'A' | 'C'
 */
export type KeysWithValue<Table, Value> =
  // Short way: every value matches.
  [Table[keyof Table]] extends [Value] ? keyof Table : FilterKeys<Table, Value, keyof Table>;

type FilterKeys<Table, Value, Key extends keyof Table> = Key extends unknown
  ? Table[Key] extends Value
    ? Key
    : never
  : never;

type DefaultKey<Default, Key> = Default extends Key
  ? Default
  : Default extends string
    ? Key
    : undefined;

/**
 * What a lookup gives when nothing matches: the key in the `default` option, or `undefined`.
 * @example MissedKey<['a', 'b'], {}> // undefined
 * @example MissedKey<['a', 'b'], { default: 'a' }> // 'a'
 * @example MissedKey<['a', 'b'], { default: string }> // 'a' | 'b'
 */
export type MissedKey<Definition, Options> =
  PropertyOf<Options, 'default'> extends undefined
    ? undefined
    : DefaultKey<PropertyOf<Options, 'default'>, KeyOf<Definition>>;

/**
 * Whether the types can tell which values an input equals. `null` and `undefined` equal none.
 * @example IsKnownInput<'a' | 1 | null> // true
 * @example IsKnownInput<string> // false
 */
export type IsKnownInput<Input> = unknown extends Input
  ? false
  : [Input] extends [Primitive | null | undefined]
    ? AreLiterals<Input & Primitive>
    : false;

/** The keys that were found, with `OnMiss` if the input may also be something else. */
type KeysOrMiss<Table, Input, Keys extends keyof Table, OnMiss> = [Input] extends [
  Unbranded<Table[Keys]>,
]
  ? AsText<Keys>
  : AsText<Keys> | OnMiss;

type KeyInEach<Table, Input, Options, Missed> = Table extends unknown
  ? [IsKnownInput<Unbranded<Input>>, IsExactTable<Table>] extends [true, true]
    ? KeysOrMiss<
        Table,
        Unbranded<Input>,
        KeysWithValue<Table, Unbranded<Input>>,
        Missed | (IsTolerant<Options> extends true ? AsText<keyof Table> : never)
      >
    : AsText<keyof Table> | Missed
  : never;

/**
 * The key that `byValue` gives. `Tables` is a record from key to value, or a union of such records.
 * `Missed` is the result when nothing matches.
 * @example KeyFor<{ A: 1; B: 2 }, 1, {}, undefined> // 'A'
 * @example KeyFor<{ A: 1; B: 2 }, 1 | 3, {}, undefined> // 'A' | undefined
 * @example KeyFor<{ A: 1; B: 2 }, '1', { numericStrings: true }, undefined>
 * // 'A' | 'B' | undefined
 */
export type KeyFor<Tables, Input, Options, Missed> = unknown extends Input
  ? AsText<KeyOfAny<Tables>> | Missed
  : KeyInEach<Tables, Input, Options, Missed>;

/**
 * What a table holds under keys that are given as text. If both `Keys` and `Missed` include
 * `undefined`, so does the result. While the keys are generic, `infer` stops the compiler from
 * trying each of them.
 * @example At<{ A: 1; 404: 2; C: 3 }, 'A' | '404'> // 1 | 2
 * @example At<{ A: 1; C: 3 }, 'A' | undefined, undefined> // 1 | undefined
 */
export type At<Table, Keys, Missed = never> = [Keys] extends [infer Key]
  ? (Table[KeysIn<keyof Table, Key & string>] & {}) | (Key & Missed & undefined)
  : never;

/**
 * The key that `fromKey` finds. If the input is certain to be a key, this is the input itself.
 * @example KeyNamed<{ A: 1; B?: 2 }, 'A', undefined> // 'A'
 * @example KeyNamed<{ A: 1; B?: 2 }, 'B', undefined> // 'A' | 'B' | undefined
 */
export type KeyNamed<Table, Input, Missed> = [IsKnownInput<Input>] extends [true]
  ? [Input] extends [AsText<keyof Table>]
    ? [Table] extends [Record<Input & string, Primitive>]
      ? Input
      : AsText<keyof Table> | Missed
    : AsText<keyof Table> | Missed
  : AsText<keyof Table> | Missed;
