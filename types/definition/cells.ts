// A cell is one row's value for a property in `lookups`. If the cell is a list, each item finds the
// row.

import type { Unbranded } from '../base/brand';
import type { IsExactList } from '../base/exact';
import type { AreLiterals, AreValues, AsText, IsSingle } from '../base/literal';
import type { IsKnownInput } from './lookup';
import type { IsTolerant } from './options';

type CellItems<Cell> = Cell extends readonly unknown[] ? Cell[number] : Cell;

/**
 * A record from key to the inputs that find its row.
 * @example FinderTable<{ Jpeg: ['jpg', 'jpe']; Png: 'png' }> // { Jpeg: 'jpg' | 'jpe'; Png: 'png' }
 */
export type FinderTable<Cells> =
  // Short way: no cell is a list.
  AreValues<Cells[keyof Cells]> extends true
    ? Cells
    : { [Key in keyof Cells]: CellItems<Cells[Key]> };

/** @example KeysHolding<{ A: 1 | 2; B: 3 }, 2> // 'A' */
type KeysHolding<Finders, Wanted, Key extends keyof Finders = keyof Finders> = Key extends unknown
  ? Finders[Key] & Wanted extends never
    ? never
    : Key
  : never;

type IsExactCell<Cell> =
  IsSingle<Cell> | (Cell extends readonly unknown[] ? IsExactList<Cell> : true);

/**
 * What the cells under `Key` are certain to hold.
 * @example SurelyHeld<{ A: [1, 2]; B: 3 | 4 }, 'A' | 'B'> // 1 | 2
 */
type SurelyHeld<Cells, Key extends keyof Cells> = Key extends unknown
  ? false extends IsExactCell<Cells[Key]>
    ? never
    : Unbranded<CellItems<Cells[Key]>>
  : never;

/**
 * The keys whose cell may hold the input. `OnMiss` is added unless a cell is certain to hold it.
 */
type HoldersOrMiss<Cells, Absent, Input, Keys extends keyof Cells, OnMiss> = [Input] extends [
  SurelyHeld<Cells, Exclude<Keys, Absent>>,
]
  ? AsText<Keys>
  : AsText<Keys> | OnMiss;

/**
 * The key that a lookup such as `byDial` gives. `Absent` holds the keys whose row may not exist,
 * and `Missed` is the result when nothing matches.
 * @example KeyForCell<{ A: [1, 2]; B: 3 }, never, 2, {}, undefined> // 'A'
 * @example KeyForCell<{ A: [1, 2]; B: 3 }, 'A', 2, {}, undefined> // 'A' | undefined
 * @example KeyForCell<{ A: [1, 2]; B: 3 }, never, number, {}, undefined> // 'A' | 'B' | undefined
 */
export type KeyForCell<Cells, Absent, Input, Options, Missed> =
  | IsKnownInput<Unbranded<Input>>
  | AreLiterals<FinderTable<Cells>[keyof FinderTable<Cells>]> extends true
  ? HoldersOrMiss<
      Cells,
      Absent,
      Unbranded<Input>,
      KeysHolding<
        FinderTable<Cells>,
        Extract<FinderTable<Cells>[keyof FinderTable<Cells>], Unbranded<Input>>
      > &
        keyof Cells,
      Missed | (IsTolerant<Options> extends true ? AsText<keyof Cells> : never)
    >
  : AsText<keyof Cells> | Missed;
