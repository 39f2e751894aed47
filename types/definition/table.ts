import type { Primitive } from '../base/literal';
import type { IsOneTable, OneTable } from './alternatives';
import type { ListTable } from './list';
import type { RecordTable, WideTable } from './record';

/** It must admit rows, because the compiler simplifies other types by this bound. */
type AnyTable = { readonly [key: string]: Primitive | object | undefined };

type OwnTable<Definition> = Definition extends readonly unknown[]
  ? ListTable<Definition>
  : RecordTable<Definition>;

/**
 * Any definition as a record from key to value or row. A key that may be absent is optional.
 * While the definition is a type parameter `Keys` stays unknown, so the compiler explores no further.
 */
export type TableOf<Definition> = keyof Definition extends infer Keys
  ? unknown extends Keys
    ? AnyTable
    : unknown extends Definition
      ? WideTable
      : IsOneTable<Definition> extends true
        ? OwnTable<Definition>
        : OneTable<OwnTable<Definition>>
  : never;

type MaybeAbsent<Table, Key extends keyof Table = keyof Table> = Key extends unknown
  ? undefined extends Table[Key]
    ? Key
    : never
  : never;

/** The keys that the types cannot be sure of. */
export type AbsentKey<Table> = undefined extends Table[keyof Table] ? MaybeAbsent<Table> : never;

type SpeltKeys<AllKeys, Key> = Key extends AllKeys
  ? Key
  : Key extends `${infer Numeric extends number}`
    ? Numeric extends AllKeys
      ? Numeric
      : never
    : never;

/**
 * Keys given as text, as a table spells them. `AllKeys` is a parameter, here and elsewhere, because
 * the compiler works `keyof` out anew each time: inside a loop over members, that is quadratic.
 */
export type KeysIn<AllKeys, Key> = [Key] extends [AllKeys] ? Key : SpeltKeys<AllKeys, Key>;
