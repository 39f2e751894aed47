import type { IsAny, Present } from '../base/literal';
import type { Accept } from '../base/problem';
import type { TableProblem } from '../checks/table';
import type { Defined } from '../definition/source';
import type { EnumEntry, EnumKey, EnumValue } from '../enum/enum';
import type { EnumOf } from '../enum/enum-of';

export type MapSubject = Pick<EnumOf<unknown>, 'members' | 'entries' | 'parse'>;

/** `Type`, with a sentence that the compiler prints when a type argument does not satisfy it. */
export type Advised<Type, Advice extends string> = Type & { readonly [Key in Advice]?: unknown };

export type Cells<Subject extends MapSubject, Cell> = {
  readonly [Key in EnumKey<Subject>]: Cell;
};

export type Compute<Subject extends MapSubject, Cell> = (
  member: EnumValue<Subject>,
  entry: EnumEntry<Subject>,
) => Cell;

/** Part of the default type of `Cell`. It marks a call that did not write that type argument. */
export type Unnamed = '~unnamed';

/**
 * Tells whether a call has explicit type arguments. Any enum fits this type and gives `Inferred` a
 * type. So `Inferred` stays `never` only if the caller wrote type arguments.
 */
export type Witness<Inferred> = { readonly parse: Inferred | object };

/**
 * Refuses `enumMap<typeof E>(…)`, because the compiler infers nothing once one type argument is
 * written.
 */
export type CellIsNamed<Cell, Inferred> = Accept<
  unknown,
  [Inferred, Unnamed, IsAny<Cell>] extends [never, Extract<Cell, Unnamed>, false]
    ? 'Name the type of the cells too, as enumMap<typeof E, Cell>, or name neither'
    : never
>;

/**
 * Lets the editor offer the keys in an unfinished call that has type arguments. In such a call, the
 * editor ignores the defaults of type parameters.
 */
type NamedCells<Subject extends MapSubject, Cell, Inferred> = [Inferred] extends [never]
  ? NoInfer<Cells<Subject, Cell>>
  : never;

/**
 * Accepts both a record and a function when nothing is known of the enum. Otherwise the compiler
 * would infer only one of the two, and `Parameters<typeof enumMap>` would be `never`.
 */
type EitherTable<Subject extends MapSubject> = MapSubject extends Subject
  ? NoInfer<Partial<Cells<Subject, Present>> | Compute<Subject, Present>>
  : never;

/**
 * If a call has type arguments, the table is not inferred, so we cannot check it. The compiler's
 * own error then prints `_Advice` as part of this type's name.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only error messages show it
export type MapTable<_Advice, Table, Subject extends MapSubject, Cell, Inferred> =
  | Accept<
      Table,
      [Inferred] extends [never]
        ? never
        : TableProblem<Table, Subject['members'], EnumKey<Subject>, 'value'>
    >
  | NamedCells<Subject, Cell, Inferred>
  | EitherTable<Subject>;

export type MappedValue<Table> = Table extends (...args: never) => infer Value
  ? Value
  : Table[keyof Table];

/**
 * What `enumMap` returns. It iterates as `[member, value]` pairs, in declaration order.
 * @example
 * const length: EnumMap<EnumValue<typeof Color>, number> = enumMap(Color, (color) => color.length);
 * [...length]; // => [['red', 3], ['green', 5]]
 */
export interface EnumMap<Member, Value> extends Iterable<[Member, Value]> {
  /**
   * The member's value. Throws an `EnumParseError` if the argument is not a member.
   * @example
   * enumMap(Color, { Red: 1, Green: 2 }).get(Color.Red); // => 1
   */
  readonly get: (member: Member) => Value;
}

/**
 * A type literal, because a user's declaration file could not name a class or an interface of ours.
 */
type WithJson<Json> = {
  /** The map as JSON: a record from key to value. A spread of the map leaves this method out. */
  readonly toJSON: () => Json;
};

/** Where keys share a value, the JSON has only the first of them. It also lacks an absent member. */
type JsonOf<Subject extends MapSubject, Cell> =
  Subject extends Defined<unknown, { readonly allowDuplicates: true }>
    ? Partial<Record<EnumKey<Subject>, Cell>>
    : Subject['members'] extends Required<Subject['members']>
      ? Record<EnumKey<Subject>, Cell>
      : Partial<Record<EnumKey<Subject>, Cell>>;

/** An enum of type `any` gives `Inferred` no type either, although the caller named no cells. */
type NamedOrInferred<NamedCell, InferredCell> =
  Unnamed extends Extract<NamedCell, Unnamed> ? InferredCell : NamedCell;

/**
 * What `enumMap` returns. `EnumMap` itself has no `toJSON`, because users' own classes implement
 * it. The result is a plain `EnumMap` if the call has type arguments, or if the enum's keys are
 * unknown.
 */
export type MapOf<Subject extends MapSubject, NamedCell, InferredCell, Inferred> = [
  Inferred,
] extends [never]
  ? EnumMap<EnumValue<Subject>, NamedOrInferred<NamedCell, InferredCell>>
  : EnumMap<EnumValue<Subject>, InferredCell> &
      (string extends keyof Subject['members'] ? unknown : WithJson<JsonOf<Subject, InferredCell>>);

type Others<Member> = Iterable<Member> & object;

/**
 * What `enumSet` returns. It iterates in declaration order.
 * @example
 * const none: EnumSet<EnumValue<typeof Color>> = enumSet(Color);
 */
export interface EnumSet<Member> extends Iterable<Member> {
  /**
   * The members, in declaration order.
   * @example
   * enumSet(Color, ['green', 'red']).values; // => ['red', 'green']
   */
  readonly values: readonly Member[];
  /**
   * How many members it holds.
   * @example
   * enumSet(Color, ['red', 'red']).size; // => 1
   */
  readonly size: number;
  /**
   * Whether it holds the member. Throws an `EnumParseError` if the argument is not in the enum.
   * @example
   * enumSet(Color, ['red']).has('green'); // => false
   */
  readonly has: (member: Member) => boolean;
  /**
   * The members that are in this set or among the others.
   * @example
   * enumSet(Color, ['red']).union(['green']).size; // => 2
   */
  readonly union: (others: Others<Member>) => EnumSet<Member>;
  /**
   * Its members that are also among the others.
   * @example
   * enumSet(Color, Color).intersection(['green']).values; // => ['green']
   */
  readonly intersection: (others: Others<Member>) => EnumSet<Member>;
  /**
   * Its members that are not among the others.
   * @example
   * enumSet(Color, Color).difference(['green']).values; // => ['red']
   */
  readonly difference: (others: Others<Member>) => EnumSet<Member>;
  /**
   * The enum's members that it does not hold.
   * @example
   * enumSet(Color).complement().size; // => 2
   */
  readonly complement: () => EnumSet<Member>;
  /**
   * The set as JSON: an array of the members.
   * @example
   * JSON.stringify(enumSet(Color, ['red'])); // => '["red"]'
   */
  readonly toJSON: () => Member[];
}
