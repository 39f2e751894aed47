import {
  defineEnum,
  extendEnum,
  nextMember,
  omitMembers,
  pickMembers,
  previousMember,
  toJsonSchema,
  unbrand,
  withProps,
  type EnumKey,
  type EnumOf,
  type EnumValue,
} from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;
declare const text: string;

// A list of rows
const Zoom = defineEnum(
  [
    {
      key: 'Double',
      value: 200,
      shortcuts: ['+', '='],
      get label() {
        return text;
      },
    },
    { key: 'Half', value: 50, shortcuts: ['-'], label: 'Half' },
  ],
  { lookups: ['shortcuts'] },
);
expectType<200>(Zoom.Double);
expectType<readonly [200, 50]>(Zoom.values);
expectType<readonly ['Double', 'Half']>(Zoom.keys);
expectType<200 | 50>(Zoom.parse(input));
expectType<'Half'>(Zoom.byValue(50));
expectType<50>(Zoom.fromKey('Half'));
expectType<string>(Zoom.entryOf(200).label);
expectType<'Half'>(Zoom.entryOf(50).key);
expectType<1 | 2>(Zoom.match(Zoom.Half, { Double: () => 1 as const, Half: () => 2 as const }));
expectAssignable<EnumOf<200 | 50>>(Zoom);
declare const percent: 200 | 50 | 75;
if (!Zoom.has(percent)) expectType<75>(percent);

// The missing half follows from the other, and rows mix with values.
const Mixed = defineEnum([{ value: 404, label: 'Gone' }, { key: 'Fine' }, 'other', 7]);
expectType<readonly [404, 'Fine', 'other', 7]>(Mixed.values);
expectType<readonly ['404', 'Fine', 'other', '7']>(Mixed.keys);
expectType<404>(Mixed[404]);
expectType<'404'>(Mixed.byValue(404));
expectType<'Gone'>(Mixed.entryOf(404).label);
expectType<undefined>(Mixed.entryOf(7).label);

const Branded = defineEnum([{ key: 'A', value: 'a' }, { key: 'B' }], { brand: 'Letter' });
expectType<'a' | 'B'>(unbrand(Branded.parse(input)));
expectType<typeof Branded.B>(Branded.values[1]);
// @ts-expect-error a bare value is no member
Branded.entryOf('a');
expectType<readonly ['a']>(defineEnum([{ value: Branded.A }]).keys);

// A row that repeats a value is left out of the lists, so they are no tuples.
const Twins = defineEnum(
  [
    { key: 'A', value: 1 },
    { key: 'B', value: 1 },
  ],
  { allowDuplicates: true },
);
expectType<readonly [1, ...1[]]>(Twins.values);

// Rows from JSON are wide.
declare const fromJson: { key: string; value: number; codes: string[]; note: string | null }[];
const Wide = defineEnum(fromJson, { lookups: ['codes'], default: 'Any' });
expectType<number>(Wide.parse(input));
expectType<number | undefined>(Wide['Any']);
expectType<string>(Wide.byCodes('x'));
expectType<string | null>(Wide.entryOf(1).note);
expectType<string>(Wide.entryOf(1).key);
expectType<string | undefined>(defineEnum(fromJson, { lookups: ['codes'] }).byCodes('x'));
declare const count: number;
if (!Wide.has(count)) expectType<number>(count);
expectType<string>(defineEnum(input as { key: string }[]).parse(input));
expectType<number>(defineEnum(input as { value: number }[]).parse(input));
expectType<string | number>(defineEnum(input as { key: string; value?: number }[]).parse(input));
expectType<1 | 2>(
  defineEnum([
    { key: text, value: 1 },
    { key: 'B', value: 2 },
  ]).parse(input),
);
// @ts-expect-error no row has the property
defineEnum(fromJson, { lookups: ['code'] });

// Known keys in a list of unknown length may each be absent.
const Some = defineEnum(input as { key: 'a' | 'b' }[]);
expectType<'a' | undefined>(Some.a);
declare const letter: 'a' | 'b';
if (!Some.has(letter)) expectType<'a' | 'b'>(letter);
if (!defineEnum([{ key: 'A', value: letter }]).has(letter)) expectType<'a' | 'b'>(letter);

// It works wherever a definition does.
const Picked = pickMembers(Zoom, ['Half']);
expectType<50>(Picked.parse(input));
expectType<'Half'>(Picked.byShortcuts('-'));
expectType<200>(omitMembers([{ key: 'A', value: 200 }, { key: 'B' }], ['B']).parse(input));
const Extended = extendEnum(Picked, [{ key: 'Full', value: 100, shortcuts: ['0'] }]);
expectType<'Half' | 'Full'>(input as EnumKey<typeof Extended>);
expectType<'Full'>(Extended.byShortcuts('0'));
expectType<'x'>(withProps(Zoom, { Double: { icon: 'x' }, Half: { icon: 'y' } }).entryOf(200).icon);
expectType<'Double'>(defineEnum(Zoom, { trim: true }).byValue(200));
// @ts-expect-error the shortcut is taken
extendEnum(Zoom, [{ key: 'Full', value: 100, shortcuts: ['='] }]);
// @ts-expect-error the value is taken
extendEnum(Zoom, [{ key: 'Full', value: 50 }]);
// @ts-expect-error a record's row has no key
extendEnum({ A: { key: 'a' } }, ['b']);

// @ts-expect-error neither a key nor a value
defineEnum([{ label: 'a' }]);
// @ts-expect-error a key is a string
defineEnum([{ key: 1 }]);
// @ts-expect-error a bad value
defineEnum([{ key: 'A', value: null }]);
// @ts-expect-error a reserved property
defineEnum([{ key: 'A', ordinal: 0 }]);
// @ts-expect-error a list is no row
defineEnum([['A', 1]]);
// @ts-expect-error a repeated row
defineEnum([{ key: 'A' }, { key: 'A' }], { allowDuplicates: true });
// @ts-expect-error a key that a value already gave
defineEnum([{ value: 1 }, { key: '1', value: 2 }]);
// @ts-expect-error a value that a key already gave
defineEnum([{ key: 'A' }, { key: 'B', value: 'A' }]);

// Lists in a lookup property
expectType<'Double'>(Zoom.byShortcuts('='));
expectType<undefined>(Zoom.byShortcuts('*'));
expectType<'Double' | 'Half'>(Zoom.byShortcuts(input as '+' | '-'));
expectType<'Half' | undefined>(Zoom.byShortcuts(input as '*' | '-'));
expectType<'Double' | 'Half' | undefined>(Zoom.byShortcuts(text));
const types = { Jpeg: { ext: ['jpg', 'jpg'] }, Png: { ext: 'png' }, None: { ext: [] } } as const;
expectType<'Png'>(defineEnum(types, { lookups: ['ext'] }).byExt('png'));
expectType<'Jpeg'>(defineEnum(types, { lookups: ['ext'] }).byExt('jpg'));
expectType<'A' | undefined>(defineEnum({ A: { ext: [letter] } }, { lookups: ['ext'] }).byExt('a'));
defineEnum({ A: { ext: [letter] }, B: { ext: [letter] } }, { lookups: ['ext'] });

// Rows share a lookup's value only where that is allowed, by this call or by the parent.
const shared = { A: { ext: ['x', 'y'] }, B: { ext: 'y' } } as const;
// @ts-expect-error A and B share y
defineEnum(shared, { lookups: ['ext'] });
expectType<'A' | 'B'>(defineEnum(shared, { lookups: ['ext'], allowDuplicates: true }).byExt('y'));
const Lenient = defineEnum(shared, { allowDuplicates: true });
defineEnum(Lenient, { lookups: ['ext'] });
withProps(Lenient, { A: { dial: 1 }, B: { dial: 1 } }, { lookups: ['dial'] });
// @ts-expect-error the parent's leave is withdrawn
defineEnum(Lenient, { lookups: ['ext'], allowDuplicates: false });

// What a namespace adds to an enum is no member.
declare enum Lone {
  S = 's',
}
declare namespace Lone {
  const labels: { s: string };
}
declare enum Text {
  S = 's',
  M = 'm',
}
declare enum Styled {
  S = 's',
  M = 'm',
}
declare namespace Styled {
  const widths: Readonly<Record<Styled, number>>;
}
declare enum Numeric {
  S = 0,
}
declare namespace Numeric {
  const count: 1;
}
// @ts-expect-error labels
defineEnum(Lone);
// @ts-expect-error widths
defineEnum(Styled);
// @ts-expect-error count
defineEnum(Numeric);

// A record may mix native members, values and rows.
const row = { label: 'Other' };
expectType<Text.S | 'x' | 'Other'>(defineEnum({ S: Text.S, X: 'x', Other: row }).parse(input));
defineEnum({ S: Numeric.S, Next: 1, Other: row });
defineEnum({ ...Text, X: 'x', Other: row });
defineEnum({ ...Numeric, Next: 2, Other: row });
defineEnum({ 404: 'gone', S: Numeric.S });
defineEnum({ A: Branded.A, Other: row });
defineEnum(input as Record<number, string>);
interface Declared {
  A: 'a';
}
defineEnum(input as Declared);

// Neighbours
expectType<200 | 50 | undefined>(nextMember(Zoom, Zoom.Double));
expectType<200 | 50>(previousMember(Zoom, Zoom.Double, { wrap: true }));
expectType<200 | 50 | undefined>(nextMember(Zoom, 50, input as { wrap: boolean }));
expectType<200 | 50 | undefined>(nextMember(Zoom, 50, input as { wrap?: true }));
expectType<EnumValue<typeof Branded>>(nextMember(Branded, Branded.A, { wrap: true }));
// @ts-expect-error no member
nextMember(Zoom, 75);
// @ts-expect-error a bare value is no member
previousMember(Branded, 'a');

// Schemas
expectType<Record<string, unknown>>(toJsonSchema(Zoom, { description: (entry) => entry.label }));
export const schemaOf = <Value>(subject: EnumOf<Value>) =>
  toJsonSchema(subject, { description: (entry) => entry.key });
// @ts-expect-error no such target
toJsonSchema(Zoom, { target: 'draft-04' });
// @ts-expect-error no such option
toJsonSchema(Zoom, { name: true });
toJsonSchema(Zoom, { title: (entry) => entry.label, deprecated: (entry) => entry.ordinal > 0 });
// @ts-expect-error a title is text
toJsonSchema(Zoom, { title: (entry) => entry.ordinal });
// @ts-expect-error a reason is no answer
toJsonSchema(Zoom, { deprecated: (entry) => entry.label });
// @ts-expect-error a description is a string
toJsonSchema(Mixed, { description: (entry) => entry.label });

// Rows that are keyed by a native enum have its text as their keys.
const ByNative = defineEnum([
  { key: Text.S, value: 1, label: 'Small' },
  { key: Text.M, value: 2, label: 'Medium' },
]);
expectType<1>(ByNative.s);
expectType<'s' | 'm'>(ByNative.entries[0].key);
expectType<'Medium'>(ByNative.entryOf(2).label);

// A row with an index signature keeps its named properties, beside rows of another shape too.
declare const open: { key: 'A'; value: 1; label: string; [property: string]: unknown };
expectType<string>(defineEnum([open, { key: 'B' }]).entryOf(1).label);
