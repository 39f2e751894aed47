import type { Unbranded } from '../base/brand';
import type { EnumLike } from '../base/enum-like';
import type { IsAny, IsOneLiteral, IsSingle, Primitive } from '../base/literal';
import type { Accept, Listed, OrElse, Shown } from '../base/problem';
import type { PositionOf, ValueTable } from '../definition/table';

type NoMembers = 'An enum needs at least one member';
type BadValue<Key> = `The value of ${Listed<Key>} must be a string or a finite number`;
type BadItem = 'Each item of a list must be a string or a finite number; rows go in a record';
type ReservedProperty<Key> =
  `The row ${Listed<Key>} must not have a property named key or ordinal: rename it`;
type SharedValue<Keys, Value> =
  `${Listed<Keys>} share the value ${Shown<Value>}: change one, or set allowDuplicates`;
type RepeatedItem<Value> = `${Shown<Value>} is in the list twice: remove one`;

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
          ? [Value] extends [Primitive]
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
    : Table[Key] extends { key: unknown } | { ordinal: unknown }
      ? Key
      : never
  : never;

type GoodRow = {
  readonly [property: string]: unknown;
  readonly value?: Primitive;
  readonly key?: never;
  readonly ordinal?: never;
};

/** Looks at each member only when the quick test of all of them fails. */
type MemberProblem<Table> = [Table[keyof Table]] extends [Primitive | GoodRow]
  ? never
  : RowProblem<BadKeys<Table>, ReservedKeys<Table>>;

type RowProblem<Bad, Reserved> = [Bad] extends [never]
  ? [Reserved] extends [never]
    ? never
    : ReservedProperty<Reserved>
  : BadValue<Bad>;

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

type Groups<Table, Keys extends keyof Table> = {
  [Key in Keys as Identity<Unbranded<Table[Key]>>]: IsSingle<Key> extends true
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

type SharedProblem<Group> = Group extends [infer Keys, infer Value]
  ? SharedValue<Keys, Value>
  : never;

type RepeatedProblem<Group> = Group extends [unknown, infer Value] ? RepeatedItem<Value> : never;

type ListProblem<List extends readonly unknown[]> = List extends readonly []
  ? NoMembers
  : [List[number]] extends [Primitive]
    ? RepeatedProblem<Shared<List, PositionOf<List>>>
    : BadItem;

type RecordProblem<Definition, AllowDuplicates> = [keyof Definition] extends [never]
  ? // `{}` has no members, whereas `object` may have any.
    string extends Definition
    ? NoMembers
    : never
  : OrElse<
      MemberProblem<Definition>,
      true extends AllowDuplicates ? never : SharedProblem<Shared<ValueTable<Definition>>>
    >;

/** The text of what is wrong with a definition, or `never`. */
export type DefinitionProblem<Definition, AllowDuplicates> =
  IsAny<Definition> extends true
    ? never
    : Definition extends EnumLike<unknown>
      ? never
      : Definition extends readonly unknown[]
        ? ListProblem<Definition>
        : RecordProblem<Definition, AllowDuplicates>;

export type CheckedDefinition<Definition, AllowDuplicates> = Accept<
  Definition,
  DefinitionProblem<Definition, AllowDuplicates>
>;
