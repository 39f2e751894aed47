import type { Unbranded } from '../base/brand';
import type {
  AreLiterals,
  AsText,
  Empty,
  IsOneLiteral,
  IsSingle,
  Primitive,
  Unaliased,
} from '../base/literal';
import type { IsTolerant, OptionOf } from './options';
import type { IsExactTable, IsTuple, KeyOf, KeysIn } from './table';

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
export type MissedKey<Definition, Options> = DefaultKey<
  OptionOf<Options, 'default'>,
  KeyOf<Definition>
>;

/** Input that the types can compare with each value: literals, and what can equal no value. */
type IsKnown<Input> = unknown extends Input
  ? false
  : [Input] extends [Primitive | null | undefined]
    ? AreLiterals<Input & Primitive>
    : false;

type Found<Table, Input, Keys, OnMiss> = [Input] extends [Unbranded<Table[Keys & keyof Table]>]
  ? AsText<Keys>
  : AsText<Keys> | OnMiss;

/** The key that looking `Input` up in a table gives, as precisely as the types can tell. */
export type KeyFor<Table, Input, Options, Missed> = unknown extends Input
  ? AsText<keyof Table> | Missed
  : [IsKnown<Unbranded<Input>>, IsExactTable<Table>] extends [true, true]
    ? Found<
        Table,
        Unbranded<Input>,
        KeysWithValue<Table, Unbranded<Input>>,
        Missed | (IsTolerant<Options> extends true ? AsText<keyof Table> : never)
      >
    : AsText<keyof Table> | Missed;

/** Whether some cell of a lookup property is a list. */
export type HasLists<Cells> = [Extract<Cells[keyof Cells], readonly unknown[]>] extends [never]
  ? false
  : true;

type ItemsOf<Cell> = Cell extends readonly unknown[] ? Cell[number] : Cell;

type ItemTable<Cells> = { [Key in keyof Cells]: Unbranded<ItemsOf<Cells[Key]>> };

type IsExactCell<Cell> = [Cell] extends [readonly unknown[]]
  ? IsSingle<Cell> | IsTuple<Cell>
  : IsOneLiteral<Cell>;

type AreExactCells<Cells> =
  { [Key in keyof Cells]: IsExactCell<Cells[Key]> } extends Record<string, true> ? true : false;

type KeysHolding<Items, Input, Key extends keyof Items = keyof Items> = Key extends unknown
  ? [Items[Key] & Input] extends [never]
    ? never
    : Key
  : never;

/** Like `KeyFor`, in the cells of a lookup property, where each item of a list finds its row. */
export type KeyForCell<Cells, Input, Options, Missed> =
  HasLists<Cells> extends false
    ? KeyFor<Cells, Input, Options, Missed>
    : [IsKnown<Unbranded<Input>>, AreExactCells<Cells>] extends [true, true]
      ? Found<
          ItemTable<Cells>,
          Unbranded<Input>,
          KeysHolding<ItemTable<Cells>, Unbranded<Input>>,
          Missed | (IsTolerant<Options> extends true ? AsText<keyof Cells> : never)
        >
      : AsText<keyof Cells> | Missed;

/** What a table holds under some keys, given as text. An `undefined` among them stays. */
export type At<Table, Key> = Unaliased<
  (Table[KeysIn<keyof Table, Key>] & Empty) | (Key & undefined)
>;

/** The key that `fromKey` finds: the input itself where that is certainly a key. */
export type KeyNamed<Table, Input, Missed> = [IsKnown<Input>] extends [true]
  ? [Input] extends [AsText<keyof Table>]
    ? [Table] extends [Record<Input & string, Primitive>]
      ? Input
      : AsText<keyof Table> | Missed
    : AsText<keyof Table> | Missed
  : AsText<keyof Table> | Missed;
