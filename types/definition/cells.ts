import type { Unbranded } from '../base/brand';
import type { IsTuple } from '../base/exact';
import type { AreLiterals, AreValues, AsText, IsSingle } from '../base/literal';
import type { IsKnown } from './lookup';
import type { IsTolerant } from './options';

type ItemsOf<Cell> = Cell extends readonly unknown[] ? Cell[number] : Cell;

/** A record from key to what finds that row: its cell, or each item where the cell is a list. */
export type ItemTable<Cells> =
  AreValues<Cells[keyof Cells]> extends true
    ? Cells
    : { [Key in keyof Cells]: ItemsOf<Cells[Key]> };

type KeysHolding<Items, Wanted, Key extends keyof Items = keyof Items> = Key extends unknown
  ? Items[Key] & Wanted extends never
    ? never
    : Key
  : never;

type IsExactCell<Cell> = IsSingle<Cell> | (Cell extends readonly unknown[] ? IsTuple<Cell> : true);

/** What the rows under `Key` hold for certain. */
type CertainItems<Cells, Key extends keyof Cells> = Key extends unknown
  ? false extends IsExactCell<Cells[Key]>
    ? never
    : Unbranded<ItemsOf<Cells[Key]>>
  : never;

type FoundInCells<Cells, Absent, Input, Keys extends keyof Cells, OnMiss> = [Input] extends [
  CertainItems<Cells, Exclude<Keys, Absent>>,
]
  ? AsText<Keys>
  : AsText<Keys> | OnMiss;

/** The key that a lookup on rows gives. `Absent` are the keys whose row may not be there at all. */
export type KeyForCell<Cells, Absent, Input, Options, Missed> =
  IsKnown<Unbranded<Input>> | AreLiterals<ItemTable<Cells>[keyof ItemTable<Cells>]> extends true
  ? FoundInCells<
      Cells,
      Absent,
      Unbranded<Input>,
      KeysHolding<
        ItemTable<Cells>,
        Extract<ItemTable<Cells>[keyof ItemTable<Cells>], Unbranded<Input>>
      > &
        keyof Cells,
      Missed | (IsTolerant<Options> extends true ? AsText<keyof Cells> : never)
    >
  : AsText<keyof Cells> | Missed;
