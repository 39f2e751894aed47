// The corners of `types/definition`. The usual cases are the examples in its comments.
import type { OneTable } from '../../types/definition/alternatives';
import type { KeyForCell } from '../../types/definition/cells';
import type { EntryOf, EntryTable } from '../../types/definition/entry';
import type { KeyOfItem, ValueOfItem } from '../../types/definition/item';
import type { AreKnownRows } from '../../types/definition/list';
import type { KeyFor, KeyNamed, MissedKey } from '../../types/definition/lookup';
import type { MemberTable } from '../../types/definition/members';
import type { IsTolerant, LookupOf } from '../../types/definition/options';
import type { CellTable, RowOf, RowProperty } from '../../types/definition/properties';
import type { IsUsualRecord, RecordTable, WideTable } from '../../types/definition/record';
import type { DefinitionOf, OptionsOf, Override } from '../../types/definition/source';
import type { AbsentKey, TableOf } from '../../types/definition/table';
import type {
  DeclaredValue,
  IsExact,
  KeyOf,
  ValueTable,
  WithoutRows,
} from '../../types/definition/values';

type None = NonNullable<unknown>;
type Parsed = ReturnType<typeof JSON.parse>;
type Small = 's' & Brand<'Size', 's'>;

// alternatives.ts
true satisfies Gives<OneTable<{ A: 1 } | { B: 2 }>, { A?: 1; B?: 2 }>;

// item.ts
true satisfies Same<KeyOfItem<{ key: Native.A } | { key: Small }>, 'a' | 's'>;
true satisfies Same<KeyOfItem<{ key?: 'A'; value: 1 }>, 'A' | '1'>;
true satisfies Same<KeyOfItem<{ label: 'A' }>, never>;
true satisfies Same<ValueOfItem<{ value?: 1 }, 'A'>, 1 | 'A'>;
true satisfies Same<ValueOfItem<{ value: unknown }, 'A'>, string | number>;
true satisfies Same<ValueOfItem<None, 404>, '404'>;

// list.ts
true satisfies Same<AreKnownRows<[{ key: 'A'; value: 1 }, { key: 'A'; value: 2 }]>, boolean>;
true satisfies Same<AreKnownRows<[{ key: 'A'; value: 1 | 2 }]>, boolean>;
true satisfies Same<AreKnownRows<[{ key: 'A'; value: number }]>, false>;
true satisfies Same<AreKnownRows<[{ key: 'A' }]>, false>;

// record.ts
true satisfies Same<IsUsualRecord<typeof Native>, true>;
true satisfies Same<IsUsualRecord<{ A: { value: 1 } }>, false>;
true satisfies Gives<RecordTable<{ 404: 'Gone'; Gone: 1 }>, { 404: 'Gone'; Gone: 1 }>;
true satisfies Gives<RecordTable<{ 0: 'Idle'; Idle: 0 | 1 }>, { 0?: 'Idle'; Idle: 0 | 1 }>;
true satisfies Same<RecordTable<object>, WideTable>;

// table.ts
true satisfies Same<TableOf<unknown>, WideTable>;
true satisfies Same<TableOf<unknown[]>, WideTable>;
true satisfies Gives<TableOf<[Small, Native.A]>, { s: Small; a: Native.A }>;
true satisfies Gives<TableOf<{ key: 'A' }[]>, { A?: { key: 'A' } }>;
true satisfies Same<AbsentKey<{ A: 1 }>, never>;

// values.ts
true satisfies Gives<ValueTable<{ A: { value: undefined } }>, { A: 'A' }>;
true satisfies Gives<ValueTable<{ A?: { value: 1 } }>, { A?: 1 }>;
true satisfies Same<KeyOf<typeof Numeric>, 'A' | 'B'>;
true satisfies Same<KeyOf<string[]>, string>;
true satisfies Same<DeclaredValue<typeof Numeric>, Numeric.A | Numeric.B>;
true satisfies Same<DeclaredValue<['a'] | { B: 2 }>, 'a' | 2>;
true satisfies Same<DeclaredValue<unknown[]>, string | number>;
true satisfies Same<DeclaredValue<Parsed[]>, string | number>;
true satisfies Same<DeclaredValue<{ key: 'A'; value?: 1 }[]>, 'A' | 1>;
true satisfies Same<WithoutRows<[{ key: 'A' }]>, [{ key: 'A' }]>;
true satisfies Same<WithoutRows<{ 0: { value: 'A' }; A: 0 }>, { 0: { value: 'A' }; A: 0 }>;
true satisfies Same<IsExact<[{ key: 'A' }, 'b']>, true>;
true satisfies Same<IsExact<{ A: 1 | 2 }> extends true ? true : false, false>;

// members.ts
true satisfies Same<MemberTable<{ A?: 1 }, None>, { readonly A?: 1 }>;

// properties.ts
true satisfies Gives<RowOf<{ key: 'A'; label?: 'a' } | undefined>, { label?: 'a' }>;
true satisfies Same<RowProperty<['a', 'b']>, never>;
true satisfies Gives<CellTable<{ A: { dial?: 1 }; B: 'b' }, 'dial'>, { A: 1 | undefined }>;
true satisfies Gives<CellTable<{ A: 'a'; B: { length: 2 } }, 'length'>, { B: 2 }>;

// entry.ts
true satisfies Same<EntryTable<[{ key: Native.A; value: 1 }], None>['a']['key'], 'a'>;
true satisfies Same<EntryTable<{ A: { value: undefined } }, None>['A']['value'], 'A'>;
true satisfies Same<EntryOf<{ A: { label: 'a' }; B: 2 }, None>['label'], 'a' | undefined>;
true satisfies Same<EntryOf<'s'[], { brand: 'Size' }>['value'], Small>;

// lookup.ts
true satisfies Same<MissedKey<['a'], { default?: 'a' }>, 'a' | undefined>;
true satisfies Same<KeyFor<{ A: 1; B: 1 }, 1, None, undefined>, 'A' | 'B'>;
true satisfies Same<KeyFor<{ A: 's' }, Small, None, undefined>, 'A'>;
true satisfies Same<KeyFor<{ A: 1; B: 2 }, null, None, 'B'>, 'B'>;
true satisfies Same<KeyFor<{ A: 1 } | { B: 2 }, 1, None, undefined>, 'A' | undefined>;
true satisfies Same<KeyFor<{ A: number }, 1, None, undefined>, 'A' | undefined>;
true satisfies Same<KeyNamed<{ 404: 1 }, '404', undefined>, '404'>;
true satisfies Same<KeyNamed<{ A: 1 }, string, undefined>, 'A' | undefined>;

// cells.ts
true satisfies Same<KeyForCell<{ A: 1 | 2 }, never, 1, None, undefined>, 'A' | undefined>;
true satisfies Same<KeyForCell<{ A: 1[] }, never, 1, None, undefined>, 'A' | undefined>;
true satisfies Same<KeyForCell<{ A: 'a' }, never, 'A', { ignoreCase: true }, 'B'>, 'A' | 'B'>;

// options.ts
true satisfies Same<IsTolerant<{ trim: true } | None>, true>;
true satisfies Same<IsTolerant<{ aliases: { a: 'A' } }>, true>;
true satisfies Same<LookupOf<None>, never>;

// source.ts
true satisfies Same<DefinitionOf<{ parse: 'p' }>, { parse: 'p' }>;
true satisfies Gives<Override<{ trim: true }, { trim?: false }>['trim'], boolean | undefined>;
true satisfies Same<OptionsOf<['a'], { trim: true }>, { trim: true }>;
