import type { Unbranded } from '../base/brand';
import type { IsExactTable } from '../base/exact';
import type { AreLiterals, AsText, Primitive } from '../base/literal';
import type { KeyOfAny } from './alternatives';
import type { IsTolerant, OptionOf } from './options';
import type { KeysIn } from './table';
import type { KeyOf } from './values';

/** The keys whose value is `Value`. Filters, because inverting the record is slow on large enums. */
export type KeysWithValue<Table, Value> = [Table[keyof Table]] extends [Value]
  ? keyof Table
  : FilterKeys<Table, Value, keyof Table>;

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

/** What a lookup gives for a miss: the default's key, or `undefined`. */
export type MissedKey<Definition, Options> =
  OptionOf<Options, 'default'> extends undefined
    ? undefined
    : DefaultKey<OptionOf<Options, 'default'>, KeyOf<Definition>>;

/** Input that the types can compare with each value: literals, and what can equal no value. */
export type IsKnown<Input> = unknown extends Input
  ? false
  : [Input] extends [Primitive | null | undefined]
    ? AreLiterals<Input & Primitive>
    : false;

type Found<Table, Input, Keys extends keyof Table, OnMiss> = [Input] extends [
  Unbranded<Table[Keys]>,
]
  ? AsText<Keys>
  : AsText<Keys> | OnMiss;

type KeyInEach<Table, Input, Options, Missed> = Table extends unknown
  ? [IsKnown<Unbranded<Input>>, IsExactTable<Table>] extends [true, true]
    ? Found<
        Table,
        Unbranded<Input>,
        KeysWithValue<Table, Unbranded<Input>>,
        Missed | (IsTolerant<Options> extends true ? AsText<keyof Table> : never)
      >
    : AsText<keyof Table> | Missed
  : never;

/** The key that looking `Input` up gives, in a table or a choice of them, as precisely as the types can tell. */
export type KeyFor<Tables, Input, Options, Missed> = unknown extends Input
  ? AsText<KeyOfAny<Tables>> | Missed
  : KeyInEach<Tables, Input, Options, Missed>;

/**
 * What a table holds under some keys, given as text. A miss among them stays `undefined`. `infer`
 * keeps the compiler from working through every key while the input is still a type parameter.
 */
export type At<Table, Keys, Missed = never> = [Keys] extends [infer Key]
  ? (Table[KeysIn<keyof Table, Key & string>] & {}) | (Key & Missed & undefined)
  : never;

/** The key that `fromKey` finds: the input itself where that is certainly a key. */
export type KeyNamed<Table, Input, Missed> = [IsKnown<Input>] extends [true]
  ? [Input] extends [AsText<keyof Table>]
    ? [Table] extends [Record<Input & string, Primitive>]
      ? Input
      : AsText<keyof Table> | Missed
    : AsText<keyof Table> | Missed
  : AsText<keyof Table> | Missed;
