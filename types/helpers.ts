import type { Checked, Unbranded, WithBrand } from './brand';
import type { EntryOf, EntryTable } from './entry';
import type { AreLiterals, Primitive } from './literal';
import type { At, KeyFor, KeyNamed, MissedKey } from './lookup';
import type { Match } from './match';
import type { IsTolerant, LookupOf } from './options';
import type { ParseResult } from './parse-result';
import type { Source } from './source';
import type { Standard } from './standard';
import type { DeclaredValue, IsExact, IsTuple, KeyOf, TableOf, ValueTable } from './table';

export type HelperName = keyof EnumHelpers<[], unknown> & string;

type MemberOf<Definition, Options> = WithBrand<DeclaredValue<Definition>, Options>;

/** Maps over the definition's own keys, which keeps comments, `@deprecated`, rename and go-to. */
export type Members<Values, Options, Keys extends keyof Values = keyof Values> = {
  readonly [Key in Keys]: WithBrand<Values[Key], Options>;
};

export type NonEmpty<Item> = readonly [Item, ...Item[]];

type ListValues<List, Options> = [Options] extends [{ brand: string }]
  ? { readonly [Position in keyof List]: WithBrand<List[Position], Options> }
  : List extends unknown[]
    ? Readonly<List>
    : List;

type ListKeys<List> = {
  readonly [Position in keyof List]: `${Unbranded<List[Position]> & Primitive}`;
};

type Guarded<Type, Exact> = Exact extends true ? Type : Type & Checked;

type HasExactKeys<Table> = [Table] extends [Record<keyof Table, unknown>]
  ? AreLiterals<keyof Table>
  : false;

type ParseOr<Member, Missed> = undefined extends Missed
  ? <Fallback>(input: unknown, fallback: Fallback) => Member | Fallback
  : {
      (input: unknown): Member;
      <Fallback>(input: unknown, fallback: Fallback): Member | Fallback;
    };

type InputOf<Definition, Options> =
  Unbranded<DeclaredValue<Definition>> | (IsTolerant<Options> extends true ? string : never);

/** Spelt out, so that reading `source` does not work out the input and output types. */
type EnumStandard<Definition, Options> = {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: Standard<never, MemberOf<Definition, Options>>['validate'];
  readonly jsonSchema: Standard<never, never>['jsonSchema'];
  readonly types?: Standard<InputOf<Definition, Options>, MemberOf<Definition, Options>>['types'];
  /** For this library's own functions. */
  readonly source: Source<Definition, Options>;
};

/**
 * A class of getters, because the compiler then knows that they are read-only and that a spread
 * leaves them out. Each type is worked out only when its helper is used.
 */
export declare class EnumHelpers<Definition, Options> {
  /**
   * The members, in declaration order.
   * @example
   * Color.values; // => ['red', 'green']
   */
  get values(): IsTuple<Definition> extends true
    ? ListValues<Definition, Options>
    : NonEmpty<MemberOf<Definition, Options>>;
  /**
   * The keys, in declaration order.
   * @example
   * Color.keys; // => ['Red', 'Green']
   */
  get keys(): IsTuple<Definition> extends true ? ListKeys<Definition> : NonEmpty<KeyOf<Definition>>;
  /**
   * Each member's key, value, ordinal and row.
   * @example
   * Color.entries[0]; // => { key: 'Red', value: 'red', ordinal: 0 }
   */
  get entries(): NonEmpty<EntryOf<Definition, Options>>;
  /**
   * The plain record from key to value. It also holds a member that is named like a helper.
   * @example
   * Color.members; // => { Red: 'red', Green: 'green' }
   */
  get members(): Members<ValueTable<Definition>, Options>;
  /**
   * Whether the input is exactly a member. No tolerance applies.
   * @example
   * ['red', 'RED'].filter(Color.has); // => ['red']
   */
  get has(): (
    input: unknown,
  ) => input is Guarded<MemberOf<Definition, Options>, IsExact<Definition>>;
  /**
   * Whether the input is exactly a key.
   * @example
   * Color.hasKey('Red'); // => true
   */
  get hasKey(): (
    input: unknown,
  ) => input is Guarded<KeyOf<Definition>, HasExactKeys<TableOf<Definition>>>;
  /**
   * The member. Throws an `EnumParseError` for a miss.
   * @example
   * Color.parse('red'); // => Color.Red
   */
  get parse(): (input: unknown) => MemberOf<Definition, Options>;
  /**
   * The member, or the fallback. With a `default` option the fallback may be left out.
   * @example
   * Color.parseOr('pink', null); // => null
   */
  get parseOr(): ParseOr<MemberOf<Definition, Options>, MissedKey<Definition, Options>>;
  /**
   * The member as `data`, or the `error`, without throwing.
   * @example
   * Color.safeParse('red'); // => { success: true, data: 'red' }
   */
  get safeParse(): (input: unknown) => ParseResult<MemberOf<Definition, Options>>;
  /**
   * The members of an iterable. Throws one `EnumParseError` that lists the bad items by position.
   * @example
   * Color.parseAll(['green', 'red']); // => ['green', 'red']
   */
  get parseAll(): (inputs: unknown) => MemberOf<Definition, Options>[];
  /**
   * Splits an iterable into members and the rest, each in input order.
   * @example
   * Color.partition(['red', 'pink']); // => { valid: ['red'], invalid: ['pink'] }
   */
  get partition(): <Item>(inputs: Iterable<Item> & object) => {
    valid: MemberOf<Definition, Options>[];
    invalid: Item[];
  };
  /**
   * The key of a value, or `undefined`.
   * @example
   * Color.byValue('red'); // => 'Red'
   */
  get byValue(): <const Input>(
    input: Input,
  ) => KeyFor<ValueTable<Definition>, Input, Options, MissedKey<Definition, Options>>;
  /**
   * The key at a position, counted from zero, or `undefined`.
   * @example
   * Color.byOrdinal(1); // => 'Green'
   */
  get byOrdinal(): (ordinal: unknown) => KeyOf<Definition> | MissedKey<Definition, Options>;
  /**
   * The member under a key, or `undefined`.
   * @example
   * Color.fromKey('Red'); // => 'red'
   */
  get fromKey(): <const Input>(
    input: Input,
  ) => WithBrand<
    At<
      ValueTable<Definition>,
      KeyNamed<ValueTable<Definition>, Input, MissedKey<Definition, Options>>
    >,
    Options
  >;
  /**
   * A member's entry.
   * @example
   * Color.entryOf(Color.Green).ordinal; // => 1
   */
  get entryOf(): <Member extends MemberOf<Definition, Options>>(
    member: Member,
  ) => At<EntryTable<Definition, Options>, KeyFor<ValueTable<Definition>, Member, unknown, never>>;
  /**
   * The entry with this key, value, ordinal or declared lookup, or `undefined`.
   * @example
   * Color.entryBy('key', 'Red')?.value; // => 'red'
   */
  get entryBy(): (
    property: 'key' | 'value' | 'ordinal' | LookupOf<Options>,
    input: unknown,
  ) => EntryOf<Definition, Options> | (MissedKey<Definition, Options> & undefined);
  /**
   * Calls the handler under the member's key. Every key needs one, unless `otherwise` is given.
   * @example
   * Color.match(Color.Red, { Red: () => 'stop', Green: () => 'go' }); // => 'stop'
   */
  get match(): Match<Members<ValueTable<Definition>, Options>, MemberOf<Definition, Options>>;
  /**
   * The members, in declaration order.
   * @example
   * [...Color]; // => ['red', 'green']
   */
  [Symbol.iterator](): IterableIterator<MemberOf<Definition, Options>>;
  /**
   * Standard Schema and Standard JSON Schema, for libraries that take any validator.
   * @example
   * Color['~standard'].validate('red'); // => { value: 'red' }
   */
  get '~standard'(): EnumStandard<Definition, Options>;
}
