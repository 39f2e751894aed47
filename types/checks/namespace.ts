import type { AsText, Numeral, Primitive } from '../base/literal';
import type { Listed } from '../base/problem';

// At run time, an enum that is merged with a namespace is a record like any other. Only the types
// can see that what the namespace adds was never meant as a member.

type AddedByNamespace<Key> =
  `${Listed<Key>} comes from a namespace and is no member: pass a record of the members alone`;

/** Any bare number passes for an enum with a computed member. Another enum's member does not. */
declare enum BareNumber {
  Computed,
}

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

/** Looks at each key only when the quick test of all values fails. */
type AddedKeys<Table> = [NotNative<Table[keyof Table]>] extends [never]
  ? never
  : KeysNotNative<Table>;

/** The keys that a number index covers. */
type NumberName = Numeral | 'Infinity' | '-Infinity' | 'NaN';

/** A numeric enum's reverse mappings are an index signature, which `keyof` leaves out. */
type HasReverseMappings<Table> =
  Table extends Record<number, never>
    ? false
    : [Table, keyof Table & NumberName] extends [Record<number, string>, never]
      ? true
      : false;

type TablesByMember<Table, Key extends keyof Table, Names> = Key extends unknown
  ? [keyof Table[Key]] extends [never]
    ? never
    : [keyof Table[Key]] extends [Names]
      ? Key
      : never
  : never;

/**
 * A string enum with a namespace has the same type as `{ ...Native, Other: row }`, which is a sound
 * definition. So only a table by member, such as their labels, is taken for an addition.
 */
type AddedToStringEnum<
  Table,
  Added,
  Own extends keyof Table = Exclude<keyof Table, Added>,
> = TablesByMember<Table, Added & keyof Table, Own | Table[Own] | AsText<Table[Own]>>;

/** A native string is not its own text. */
type HasNativeText<Value> = [`${Value & string}`] extends [Value] ? false : true;

/** The quick test, at which a definition of values alone or of rows alone stops. */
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

export type NamespaceProblem<Table, Key = NamespaceKeys<Table>> = [Key] extends [never]
  ? never
  : AddedByNamespace<Key>;
