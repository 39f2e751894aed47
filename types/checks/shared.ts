import type { Unbranded } from '../base/brand';
import type { IsOneLiteral, IsSingle } from '../base/literal';
import type { Shown } from '../base/problem';
import type { HasLists } from '../definition/lookup';
import type { PositionOf } from '../definition/table';

/**
 * Remapping keys to values merges the keys that share one into a union. Quick, and too strict
 * (`1` and `'1'` merge), so a failure is only the reason to look closely.
 */
type LooksUnique<Table extends Record<Keys, PropertyKey>, Keys extends keyof Table> =
  {
    [Key in Keys as Table[Key]]: IsSingle<Key>;
  } extends Record<string, true>
    ? true
    : false;

type Identity<Value> = IsOneLiteral<Value> extends true ? Shown<Value> : never;

// These distribute, because the compiler also tries an `as` clause on all keys at once.
type IdentityAt<Table, Key extends keyof Table> = Key extends unknown
  ? Identity<Unbranded<Table[Key]>>
  : never;
type IdentityIn<Holding> = Holding extends [unknown, infer Item]
  ? Identity<Unbranded<Item>>
  : never;

type Groups<Table, Keys extends keyof Table> = {
  [Key in Keys as IdentityAt<Table, Key>]: IsSingle<Key> extends true
    ? never
    : [keys: Key, value: Table[Key]];
};

/** A pair of the keys and their value, for each value that several keys have. */
export type Shared<Table, Keys extends keyof Table = keyof Table> = [Table] extends [
  Record<Keys, PropertyKey>,
]
  ? LooksUnique<Table, Keys> extends true
    ? never
    : ValuesOf<Groups<Table, Keys>>
  : ValuesOf<Groups<Table, Keys>>;

type ValuesOf<Table> = Table extends unknown ? Table[keyof Table] : never;

type CertainItems<Key, List, Position extends keyof List> = Position extends unknown
  ? [key: Key, item: List[Position]]
  : never;

/** A pair of key and item for each item that a cell is certain to hold. */
type Holdings<Cells, Key extends keyof Cells = keyof Cells> = Key extends unknown
  ? [Cells[Key]] extends [readonly unknown[]]
    ? CertainItems<Key, Cells[Key], PositionOf<Cells[Key]>>
    : [key: Key, item: Cells[Key]]
  : never;

type ItemGroups<Holding extends [unknown, unknown]> = {
  [Each in Holding as IdentityIn<Each>]: IsSingle<Each[0]> extends true
    ? never
    : [keys: Each[0], value: Each[1]];
};

/** Like `Shared`, in the cells of a lookup property, where each item of a list counts. */
export type SharedInCells<Cells> =
  HasLists<Cells> extends true ? ValuesOf<ItemGroups<Holdings<Cells>>> : Shared<Cells>;
