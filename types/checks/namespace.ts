import type { AsText, Numeral, Primitive } from '../base/literal';
import type { Listed } from '../base/problem';

// At run time, an enum that is merged with a namespace is a record like any other. Only the types
// can see that what the namespace adds was never meant as a member.

/** Any bare number fits an enum with a computed member, but another enum's member does not. */
declare enum BareNumber {
  Computed,
}

/** @example NotNative<Native.A | Numeric.A | 'x' | 7> // 'x' | 7 */
type NotNative<Value> = Value extends string
  ? `${Value}` extends Value
    ? Value
    : never
  : Value extends BareNumber
    ? Value
    : Value extends number
      ? never
      : Value;

type KeysNotNative<Table, Key extends keyof Table = keyof Table> = Key extends unknown
  ? [NotNative<Table[Key]>] extends [never]
    ? never
    : Key
  : never;

type AddedKeys<Table> =
  // Short way: all the values are native members.
  [NotNative<Table[keyof Table]>] extends [never] ? never : KeysNotNative<Table>;

/** The keys that a number index covers. */
type NumberName = Numeral | 'Infinity' | '-Infinity' | 'NaN';

/** A numeric enum's reverse mappings are an index signature, which `keyof` leaves out. */
type HasReverseMappings<Table> =
  Table extends Record<number, never>
    ? false
    : [Table, keyof Table & NumberName] extends [Record<number, string>, never]
      ? true
      : false;

/**
 * The keys of `Table` whose value is an object with no keys other than `Names`.
 * @example TablesByMember<{ labels: { a: 1 }; Other: { icon: 1 } }, 'labels' | 'Other', 'a'>
 * // 'labels'
 */
type TablesByMember<Table, Key extends keyof Table, Names> = Key extends unknown
  ? [keyof Table[Key]] extends [never]
    ? never
    : [keyof Table[Key]] extends [Names]
      ? Key
      : never
  : never;

/**
 * A string enum that is merged with a namespace has the same type as `{ ...Native, Other: row }`,
 * which is a valid definition. So an added object is reported only if it is keyed by the enum's own
 * keys or values, as a table of labels would be.
 */
type AddedToStringEnum<
  Table,
  Added,
  Own extends keyof Table = Exclude<keyof Table, Added>,
> = TablesByMember<Table, Added & keyof Table, Own | Table[Own] | AsText<Table[Own]>>;

/** Whether a native member is among the strings. The text `'a'` does not fit `Native.A`. */
type HasNativeText<Value> = [`${Value & string}`] extends [Value] ? false : true;

/** Most definitions hold only values or only rows, and stop at the first two tests. */
type MixesNativeTextAndRows<Table> = Table[keyof Table] extends Primitive
  ? false
  : Table[keyof Table] extends object
    ? false
    : HasNativeText<Extract<Table[keyof Table], string>>;

type NamespaceKeys<Table> =
  HasReverseMappings<Table> extends true
    ? AddedKeys<Table>
    : MixesNativeTextAndRows<Table> extends true
      ? AddedToStringEnum<Table, AddedKeys<Table>>
      : never;

/**
 * @example NamespaceProblem<typeof Native> // never
 * @example NamespaceProblem<{ A: Native.A; labels: { a: 'First' } }>
 * // "'labels' comes from a namespace and is no member: pass a record of the members alone"
 */
export type NamespaceProblem<
  Table,
  Key = NamespaceKeys<Table>,
> = `${Listed<Key>} comes from a namespace and is no member: pass a record of the members alone`;
