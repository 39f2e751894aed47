import type { Unbranded } from '../base/brand';
import type { PositionOf } from '../base/exact';
import type { AreValues, IsOneLiteral, IsSingle } from '../base/literal';
import type { Shown } from '../base/problem';
import type { ItemTable } from '../definition/cells';

// Remapping keys to values merges the keys that share one into a union. That is quick, and too strict
// (`1` and `'1'` merge), so a failure of these tests is only the reason to look closely.

export type AllTrue = { readonly [value: string]: true };

type Keyable = { readonly [key: string]: PropertyKey };

/** For each value of a record, whether one key alone has it. */
export type UniqueValues<Table extends Keyable, Keys extends keyof Table = keyof Table> = {
  [Key in Keys as Table[Key]]: IsSingle<Key>;
};

/** For each item of a list, whether one position alone has it. */
type UniqueItems<List extends readonly PropertyKey[], Positions extends PositionOf<List>> = {
  [Position in Positions as List[Position]]: IsSingle<Position>;
};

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

type LooksUnique<Table> = Table extends Keyable
  ? UniqueValues<Table> extends AllTrue
    ? true
    : false
  : false;

/** A pair of the keys and their value, for each value that several keys have. */
export type Shared<Table> =
  LooksUnique<Table> extends true ? never : ValuesOf<Groups<Table, keyof Table>>;

/** Like `Shared`, with the positions of a list as its keys. */
export type Repeated<List> = List extends readonly PropertyKey[]
  ? UniqueItems<List, PositionOf<List>> extends AllTrue
    ? never
    : ValuesOf<Groups<List, PositionOf<List>>>
  : ValuesOf<Groups<List, PositionOf<List>>>;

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
  AreValues<Cells[keyof Cells]> extends true
    ? Shared<Cells>
    : LooksUnique<ItemTable<Cells>> extends true
      ? never
      : ValuesOf<ItemGroups<Holdings<Cells>>>;
