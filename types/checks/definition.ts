import type { EnumLike } from '../base/enum-like';
import type { PositionOf } from '../base/exact';
import type { AsText, Empty, IsAny, Primitive } from '../base/literal';
import type { AcceptWhole, Listed, OrElse, Shown } from '../base/problem';
import type { ListKeys } from '../definition/item';
import type { FormOf } from '../definition/list';
import type { NamedValues } from '../definition/record';
import type { ValueTable } from '../definition/values';
import type { NamespaceProblem } from './namespace';
import type { AllTrue, Repeated, Shared, UniqueValues } from './shared';

type NoMembers = 'An enum needs at least one member';
type BadValue<Key> = `The value of ${Listed<Key>} must be a string or a finite number`;
type BadItem<Position> =
  `Each item of a list must be a string, a finite number or a row${Unlike<Position>}`;
type NamelessRow<Position> =
  `Each row of a list needs a string as its key, or a value alone${Unlike<Position>}`;
type BadRowValue<Position> =
  `The value of each row must be a string or a finite number${Unlike<Position>}`;
type RowWithOrdinal<Position> =
  `Each row must leave the property named ordinal to the enum${Unlike<Position>}`;
type RepeatedKey<Key> = `The key ${Shown<Key>} is in the list twice: remove or rename one`;

/** Points at one item, where the list is written out. */
type Unlike<Position> = number extends Position
  ? ''
  : `, unlike the one at index ${AsText<Position>}`;

type ReservedProperty<Key> =
  `The row ${Listed<Key>} must not have a property named key or ordinal: rename it`;
type SharedValue<Keys, Value> =
  `${Listed<Keys>} share the value ${Shown<Value>}: change one, or set allowDuplicates`;
type RepeatedItem<Value> = `${Shown<Value>} is in the list twice: remove one`;

type SmallEnum = 'This enum is from define-enum/mini: pass its members';

/** The small entry's enum would pass for a record, with its helpers as members. */
export type SmallEnumProblem<Given> = unknown extends Given
  ? never
  : Given extends { readonly hasKey: (input: never) => unknown }
    ? Given extends EnumLike<unknown>
      ? never
      : SmallEnum
    : never;

/** Flags and variants would be read as records too, and blamed for their helpers. */
type OtherFactoryProblem<Given> = Given extends { readonly safeParse: (input: never) => unknown }
  ? 'hasAll' extends keyof Given
    ? 'These are flags: pass flags.members'
    : 'tags' extends keyof Given
      ? 'These are variants: pass variants.tags'
      : never
  : never;

export type EmptyProblem<Table> = [keyof Table] extends [never] ? NoMembers : never;

type NotARow = RegExp | Iterable<unknown> | ((...args: never) => unknown) | Date;

type IsBadMember<Member> =
  IsAny<Member> extends true
    ? false
    : Member extends Primitive
      ? false
      : Member extends NotARow
        ? true
        : Member extends { value: infer Value }
          ? [Value] extends [Primitive | undefined]
            ? false
            : true
          : Member extends object
            ? false
            : true;

type BadKeys<Table, Key extends keyof Table = keyof Table> = Key extends unknown
  ? true extends IsBadMember<Required<Table>[Key]>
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

type GoodRow = {
  readonly [property: string]: unknown;
  readonly value?: Primitive | undefined;
  readonly key?: undefined;
  readonly ordinal?: never;
};

/** Looks at each member only when the quick test of all of them fails. */
type MemberProblem<Table> = Table[keyof Table] extends Primitive | GoodRow
  ? never
  : RowProblem<BadKeys<Table>, ReservedKeys<Table>>;

type RowProblem<Bad, Reserved> = [Bad] extends [never]
  ? [Reserved] extends [never]
    ? never
    : ReservedProperty<Reserved>
  : BadValue<Bad>;

type SharedProblem<Group> = Group extends [infer Keys, infer Value]
  ? SharedValue<Keys, Value>
  : never;

type RepeatedProblem<Group> = Group extends [unknown, infer Value] ? RepeatedItem<Value> : never;

type GoodItem =
  | Primitive
  | { readonly key: string; readonly value?: Primitive | undefined; readonly ordinal?: never }
  | { readonly key?: string | undefined; readonly value: Primitive; readonly ordinal?: never };

/** A row that may have a key and may have a value, as in `EnumRows`, is left to the run time. */
type IsOpenRow<Item> = 'key' | 'value' extends keyof Item
  ? Item extends { key?: string | undefined; value?: Primitive | undefined; ordinal?: never }
    ? [Item['key'] | Item['value']] extends [undefined]
      ? false
      : true
    : false
  : false;

type ItemProblem<Item, Position> = Item extends GoodItem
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

type EachItemProblem<List, Position extends keyof List> = Position extends unknown
  ? ItemProblem<List[Position], Position>
  : never;

type RepeatedKeyProblem<Group> = Group extends [unknown, infer Key] ? RepeatedKey<Key> : never;

export type DuplicateProblem<Definition, AllowDuplicates> = true extends AllowDuplicates
  ? never
  : SharedProblem<Shared<ValueTable<Definition>>>;

type RowListProblem<List extends readonly unknown[], AllowDuplicates, Keys = ListKeys<List>> = [
  List[number],
] extends [GoodItem]
  ? OrElse<RepeatedKeyProblem<Repeated<Keys>>, DuplicateProblem<List, AllowDuplicates>>
  : OrElse<EachItemProblem<List, PositionOf<List>>, ItemProblem<List[number], number>>;

/** `Whole` is the choice that the list belongs to, which is in order if another alternative has members. */
type ListProblem<List extends readonly unknown[], AllowDuplicates, Whole> = List['length'] extends 0
  ? [Whole] extends [readonly []]
    ? NoMembers
    : never
  : List[number] extends Primitive
    ? RepeatedProblem<Repeated<List>>
    : FormOf<List> extends 'known rows'
      ? never
      : RowListProblem<List, AllowDuplicates>;

type RecordProblem<Definition, AllowDuplicates> = keyof Definition extends never
  ? // `{}` has no members, whereas `object` may have any.
    string extends Definition
    ? NoMembers
    : never
  : OrElse<
      NamespaceProblem<Definition>,
      OrElse<MemberProblem<Definition>, DuplicateProblem<Definition, AllowDuplicates>>
    >;

type AnyProblem<Definition, AllowDuplicates, Whole> = unknown extends Definition
  ? never
  : Definition extends readonly unknown[]
    ? ListProblem<Definition, AllowDuplicates, Whole>
    : Definition extends EnumLike<unknown>
      ? never
      : OrElse<
          OtherFactoryProblem<Definition>,
          OrElse<SmallEnumProblem<Definition>, RecordProblem<Definition, AllowDuplicates>>
        >;

/** The text of what is wrong with a definition, or `never`. The usual one takes the shortest way. */
export type DefinitionProblem<
  Definition,
  AllowDuplicates,
  Whole = Definition,
> = true extends AllowDuplicates
  ? AnyProblem<Definition, true, Whole>
  : Empty extends Definition
    ? AnyProblem<Definition, false, Whole>
    : Definition extends NamedValues
      ? UniqueValues<Definition> extends AllTrue
        ? never
        : AnyProblem<Definition, false, Whole>
      : AnyProblem<Definition, false, Whole>;

export type CheckedDefinition<Definition, AllowDuplicates> = AcceptWhole<
  Definition,
  DefinitionProblem<Definition, AllowDuplicates>
>;
