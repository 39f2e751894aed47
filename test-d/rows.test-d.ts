import {
  defineEnum,
  mirror,
  omitMembers,
  withProps,
  type EnumOf,
  type EnumRows,
} from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;
type Labelled = { label: string };

// Members stay literal, with or without `as const`
const Status = defineEnum({
  Open: { value: 'open', label: 'Awaiting payment' },
  Paid: { value: 2, label: 'Paid' },
  Void: { label: 'Cancelled' },
} satisfies EnumRows<Labelled>);
expectType<'open' | 2 | 'Void'>(Status.parse(input));
expectType<string>(Status.entryOf('open').label);

const Size = defineEnum(
  [
    { key: 'Small', value: 's', label: 'S' },
    { key: 'Large', label: 'L' },
  ] satisfies EnumRows<Labelled>,
  { brand: 'Size' },
);
expectType<readonly ['Small', 'Large']>(Size.keys);

const Country = defineEnum(
  { Germany: { dial: 49 }, France: { dial: 33 } } as const satisfies EnumRows<{ dial: number }>,
  { lookups: ['dial'] },
);
expectType<'Germany'>(Country.byDial(49));
expectType<200>(defineEnum({ Ok: { value: 200 } } satisfies EnumRows<{ value: number }>).Ok);

// @ts-expect-error a misspelt value
defineEnum({ A: { vaule: 'a', label: 'A' } } satisfies EnumRows<Labelled>);
// @ts-expect-error a missing property
defineEnum([{ key: 'A' }] satisfies EnumRows<Labelled>);
// @ts-expect-error a bare value is no row
defineEnum({ A: 'a' } satisfies EnumRows<Labelled>);
// @ts-expect-error a record's row has no key
defineEnum({ A: { key: 'A', label: 'A' } } satisfies EnumRows<Labelled>);
// @ts-expect-error the other checks still run
defineEnum({ A: { value: 1, label: '' }, B: { value: 1, label: '' } } satisfies EnumRows<Labelled>);

// One function for every enum with a row
function first<Value>(subject: EnumOf<Value, Labelled>): Value {
  expectType<string>(subject.entries[0].label);
  expectType<string>(subject.entryOf(subject.values[0]).label);
  expectType<string | undefined>(subject.entryBy('key', input)?.label);
  return subject.entries[0].value;
}
declare const enum SuitTag {
  Hearts = 'h',
  Spades = 's',
}
const Suit = withProps(mirror<typeof SuitTag>({ Hearts: 'h', Spades: 's' }), {
  Hearts: { label: '♥' },
  Spades: { label: '♠' },
});
expectType<'open' | 2 | 'Void'>(first(Status));
expectType<typeof Size.Small | typeof Size.Large>(first(Size));
expectAssignable<SuitTag>(first(Suit));
export const anyEnum = <Value>(subject: EnumOf<Value, Labelled>): EnumOf<Value> => subject;
// @ts-expect-error no row has a label
first(Country);
// @ts-expect-error one row lacks it
first(defineEnum({ A: { label: 'A' }, B: 'b' }));
// @ts-expect-error it is no string
first(defineEnum({ A: { label: 1 } }));

// What is derived from an `EnumOf` keeps its `Row`
export const without = <Value extends string>(
  subject: EnumOf<Value, Labelled>,
  keys: string[],
): EnumOf<Value, Labelled> => omitMembers(subject, keys);
export const lenient = <Value extends string>(
  subject: EnumOf<Value, Labelled>,
): EnumOf<Value, Labelled> => defineEnum(subject, { trim: true });

// Rows that are known only by their shape
declare const anyRows: EnumRows<Labelled>;
expectType<string>(defineEnum(anyRows).entries[0].label);
expectType<string | number>(defineEnum(anyRows).parse(input));
export const valuesOfRows = <Value extends string>(
  rows: { value: Value; label: string }[],
): Value[] => defineEnum(rows).entries.map(({ value }) => value);

// As an `EnumOf`, entries have the declared shape
type Step = { next: string[]; note?: string };
const Flow = defineEnum({ A: { next: ['B'] }, B: { next: [] } } satisfies EnumRows<Step>);
const declared: EnumOf<'A' | 'B', Step> = Flow;
expectType<string[]>(declared.entryOf('B').next);
expectType<string | undefined>(declared.entryOf('B').note);
