import type { EnumLike } from '../base/enum-like';
import type { PositionOf } from '../base/exact';
import type { AsText, Empty, IsAny, Primitive } from '../base/literal';
import type { AcceptWhole, Listed, OrElse, Shown } from '../base/problem';
import type { ListKeys } from '../definition/item';
import type { AreKnownRows } from '../definition/list';
import type { NamedValues } from '../definition/record';
import type { ValueTable } from '../definition/values';
import type { NamespaceProblem } from './namespace';
import type { AllTrue, RepeatedItems, SharedValues, UniqueValues } from './shared';

type NoMembers = 'An enum needs at least one member';
type BadValue<Key> = `The value of ${Listed<Key>} must be a string or a finite number`;
type BadItem<Position> =
  `Each item of a list must be a string, a finite number or a row${UnlikeAt<Position>}`;
type NamelessRow<Position> =
  `Each row of a list needs a string as its key, or a value alone${UnlikeAt<Position>}`;
type BadRowValue<Position> =
  `The value of each row must be a string or a finite number${UnlikeAt<Position>}`;
type RowWithOrdinal<Position> =
  `Each row must leave the property named ordinal to the enum${UnlikeAt<Position>}`;

/** Names the item's position, if the list is written out. */
type UnlikeAt<Position> = number extends Position
  ? ''
  : `, unlike the one at index ${AsText<Position>}`;

type ReservedProperty<Key> =
  `The row ${Listed<Key>} must not have a property named key or ordinal: rename it`;

// These three take a pair of the keys or positions that share a value, and that value.

type SharedValue<Group> = Group extends [infer Keys, infer Value]
  ? `${Listed<Keys>} share the value ${Shown<Value>}: change one, or set allowDuplicates`
  : never;
type RepeatedItem<Group> = Group extends [unknown, infer Value]
  ? `${Shown<Value>} is in the list twice: remove one`
  : never;
type RepeatedKey<Group> = Group extends [unknown, infer Key]
  ? `The key ${Shown<Key>} is in the list twice: remove or rename one`
  : never;

/**
 * Without this check, an enum from `define-enum/mini` would be read as a record of its helpers.
 * @example SmallEnumProblem<{ hasKey: () => true }>
 * // 'This enum is from define-enum/mini: pass its members'
 * @example SmallEnumProblem<Enum<['a']>> // never
 */
export type SmallEnumProblem<Given> = unknown extends Given
  ? never
  : Given extends { readonly hasKey: (input: never) => unknown }
    ? Given extends EnumLike<unknown>
      ? never
      : 'This enum is from define-enum/mini: pass its members'
    : never;

/** Flags and variants would be read as records too, and the message would blame a helper. */
type OtherFactoryProblem<Given> = Given extends { readonly safeParse: (input: never) => unknown }
  ? 'hasAll' extends keyof Given
    ? 'These are flags: pass flags.members'
    : 'tags' extends keyof Given
      ? 'These are variants: pass variants.tags'
      : never
  : never;

/**
 * @example EmptyProblem<{}> // 'An enum needs at least one member'
 * @example EmptyProblem<{ A: 1 }> // never
 */
export type EmptyProblem<Table> = [keyof Table] extends [never] ? NoMembers : never;

type NotARow = RegExp | Iterable<unknown> | ((...args: never) => unknown) | Date;

type IsBadItem<Item> =
  IsAny<Item> extends true
    ? false
    : Item extends Primitive
      ? false
      : Item extends NotARow
        ? true
        : Item extends { value: infer Value }
          ? [Value] extends [Primitive | undefined]
            ? false
            : true
          : Item extends object
            ? false
            : true;

type BadKeys<Table, Key extends keyof Table = keyof Table> = Key extends unknown
  ? true extends IsBadItem<Required<Table>[Key]>
    ? Key
    : never
  : never;

type ReservedKeys<Table, Key extends keyof Table = keyof Table> = Key extends unknown
  ? IsAny<Table[Key]> extends true
    ? never
    : Table[Key] extends { key: Empty | null } | { ordinal: unknown }
      ? Key
      : never
  : never;

type GoodRecordRow = {
  readonly [property: string]: unknown;
  readonly value?: Primitive | undefined;
  readonly key?: undefined;
  readonly ordinal?: never;
};

type RecordItemProblem<Table> =
  // Short way: one test clears all the items.
  Table[keyof Table] extends Primitive | GoodRecordRow
    ? never
    : OrElse<BadValue<BadKeys<Table>>, ReservedProperty<ReservedKeys<Table>>>;

type GoodListItem =
  | Primitive
  | { readonly key: string; readonly value?: Primitive | undefined; readonly ordinal?: never }
  | { readonly key?: string | undefined; readonly value: Primitive; readonly ordinal?: never };

/**
 * Whether both `key` and `value` are optional, as in `EnumRows`. The run time checks such a row.
 */
type IsOpenRow<Item> = 'key' | 'value' extends keyof Item
  ? Item extends { key?: string | undefined; value?: Primitive | undefined; ordinal?: never }
    ? [Item['key'] | Item['value']] extends [undefined]
      ? false
      : true
    : false
  : false;

type ListItemProblem<Item, Position> = Item extends GoodListItem
  ? never
  : IsOpenRow<Item> extends true
    ? never
    : Item extends NotARow
      ? BadItem<Position>
      : Item extends { ordinal: unknown }
        ? RowWithOrdinal<Position>
        : Item extends { key: string; value?: unknown } | { key?: never; value: unknown }
          ? BadRowValue<Position>
          : Item extends object
            ? NamelessRow<Position>
            : BadItem<Position>;

type ProblemAt<List, Position extends keyof List> = Position extends unknown
  ? ListItemProblem<List[Position], Position>
  : never;

/**
 * @example DuplicateProblem<{ Fine: 200; Okay: 200 }, false>
 * // "'Fine' and 'Okay' share the value 200: change one, or set allowDuplicates"
 * @example DuplicateProblem<{ Fine: 200; Okay: 200 }, true> // never
 */
export type DuplicateProblem<Definition, AllowDuplicates> = true extends AllowDuplicates
  ? never
  : SharedValue<SharedValues<ValueTable<Definition>>>;

type RowListProblem<List extends readonly unknown[], AllowDuplicates, Keys = ListKeys<List>> = [
  List[number],
] extends [GoodListItem]
  ? OrElse<RepeatedKey<RepeatedItems<Keys>>, DuplicateProblem<List, AllowDuplicates>>
  : OrElse<ProblemAt<List, PositionOf<List>>, ListItemProblem<List[number], number>>;

/**
 * `Whole` is the union that `List` came from. In `flag ? ['a'] : []`, the empty list is allowed.
 */
type ListProblem<List extends readonly unknown[], AllowDuplicates, Whole> = List['length'] extends 0
  ? [Whole] extends [readonly []]
    ? NoMembers
    : never
  : List[number] extends Primitive
    ? RepeatedItem<RepeatedItems<List>>
    : // Short way: a list that passes `AreKnownRows` has no problem.
      AreKnownRows<List> extends true
      ? never
      : RowListProblem<List, AllowDuplicates>;

type RecordProblem<Definition, AllowDuplicates> = keyof Definition extends never
  ? // `{}` has no members, whereas `object` may have any.
    string extends Definition
    ? NoMembers
    : never
  : OrElse<
      NamespaceProblem<Definition>,
      OrElse<RecordItemProblem<Definition>, DuplicateProblem<Definition, AllowDuplicates>>
    >;

type AnyFormProblem<Definition, AllowDuplicates, Whole> = unknown extends Definition
  ? never
  : Definition extends readonly unknown[]
    ? ListProblem<Definition, AllowDuplicates, Whole>
    : Definition extends EnumLike<unknown>
      ? never
      : OrElse<
          OtherFactoryProblem<Definition>,
          OrElse<SmallEnumProblem<Definition>, RecordProblem<Definition, AllowDuplicates>>
        >;

/**
 * The first problem with a definition.
 * @example DefinitionProblem<{ A: 1; B: 2 }, false> // never
 * @example DefinitionProblem<['a', 'a'], false> // "'a' is in the list twice: remove one"
 */
export type DefinitionProblem<
  Definition,
  AllowDuplicates,
  Whole = Definition,
> = true extends AllowDuplicates
  ? AnyFormProblem<Definition, true, Whole>
  : Empty extends Definition
    ? AnyFormProblem<Definition, false, Whole>
    : // Short way: a record of names with distinct values has no problem.
      Definition extends NamedValues
      ? UniqueValues<Definition> extends AllTrue
        ? never
        : AnyFormProblem<Definition, false, Whole>
      : AnyFormProblem<Definition, false, Whole>;

/**
 * The type of the parameter that takes a definition.
 * @example CheckedDefinition<{ A: 1 }, false> // { A: 1 }
 * @example CheckedDefinition<[], false> // 'An enum needs at least one member'
 */
export type CheckedDefinition<Definition, AllowDuplicates> = AcceptWhole<
  Definition,
  DefinitionProblem<Definition, AllowDuplicates>
>;
