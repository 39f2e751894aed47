import { defineEnum, type Enum, type EnumEntry, type EnumKey, type EnumValue } from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;

// A list
const Status = defineEnum(['draft', 'live']);
expectType<'draft'>(Status.draft);
expectType<readonly ['draft', 'live']>(Status.values);
expectType<readonly ['draft', 'live']>(Status.keys);
expectType<'draft' | 'live'>(Status.parse(input));
// @ts-expect-error no such member
Status.archived;
// @ts-expect-error members are read-only
Status.draft = 'draft';
// @ts-expect-error helpers are read-only
Status.parse = () => 'draft';
// @ts-expect-error arrays are read-only
Status.values.push('draft');
// @ts-expect-error a spread holds members alone
({ ...Status }).has;

const Height = defineEnum([1080, 720]);
expectType<1080>(Height[1080]);
expectType<readonly [1080, 720]>(Height.values);
expectType<readonly ['1080', '720']>(Height.keys);
expectType<'720'>(Height.byValue(720));
expectType<720>(Height.fromKey('720'));

// A record
const Http = defineEnum({ Ok: 200, NotFound: 404 });
expectType<200>(Http.Ok);
expectType<readonly [200 | 404, ...(200 | 404)[]]>(Http.values);
expectType<readonly ['Ok' | 'NotFound', ...('Ok' | 'NotFound')[]]>(Http.keys);
expectType<{ readonly Ok: 200; readonly NotFound: 404 }>(Http.members);
expectType<200 | 404>(input as EnumValue<typeof Http>);
expectType<'Ok' | 'NotFound'>(input as EnumKey<typeof Http>);
expectType<
  | { readonly key: 'Ok'; readonly value: 200; readonly ordinal: number }
  | { readonly key: 'NotFound'; readonly value: 404; readonly ordinal: number }
>(input as EnumEntry<typeof Http>);
expectType<1 | '1'>(defineEnum({ Number: 1, Text: '1' }).parse(input));

// Rows
const Country = defineEnum({
  Germany: { value: 'DE', dial: 49, euro: true },
  Kosovo: { dial: 383 },
  Other: 'XX',
});
expectType<'DE'>(Country.Germany);
expectType<'Kosovo'>(Country.Kosovo);
expectType<'DE' | 'Kosovo' | 'XX'>(Country.parse(input));
expectType<49 | 383 | undefined>(Country.entries[0].dial);
for (const entry of Country.entries) {
  if (entry.key === 'Germany') expectType<true>(entry.euro);
  if (entry.value === 'Kosovo') expectType<383>(entry.dial);
}

const Operator = defineEnum(
  {
    Add: {
      apply(left: number, right: number) {
        return left + right;
      },
    },
  },
  { default: 'Add' },
);
expectType<number>(Operator.entryOf(Operator.Add).apply(1, 2));

// A native enum
declare enum Level {
  Low = 0,
  High = 1,
}
const Levels = defineEnum(Level);
expectType<Level.Low>(Levels.Low);
expectAssignable<Level>(Levels.parse(input));
expectType<'Low' | 'High'>(Levels.keys[0]);
expectType<'High'>(Levels.byValue(Level.High));
expectType<'High'>(Levels.byValue(1));
expectType<'Low' | 'High'>(Levels.byValue(input as Level));
expectType<'Low' | 'High' | undefined>(Levels.byValue(input as number));
// @ts-expect-error the reverse mappings are gone
Levels[0];

// One of ours
const Branded = defineEnum({ Red: { value: 'red', hex: 'f00' } }, { brand: 'C', lookups: ['hex'] });
const Lenient = defineEnum(Branded, { ignoreCase: true, default: 'Red' });
expectType<typeof Branded.Red>(Lenient.Red);
expectType<'Red'>(Lenient.byHex(input));
expectType<'red'>(defineEnum(Branded, { brand: undefined }).Red);

// A key that is also a helper's name
const Tab = defineEnum(['overview', 'members']);
expectType<'members'>(Tab.members.members);
expectType<'overview'>(Tab.overview);
expectType<'overview' | 'members'>(Tab.parse(input));

// A written-out type
const sizes = { Small: 's', Large: 'l' } as const;
export const Size: Enum<typeof sizes, { brand: 'Size' }> = defineEnum(sizes, { brand: 'Size' });
// @ts-expect-error the brand differs
export const Other: Enum<typeof sizes, { brand: 'Other' }> = defineEnum(sizes, { brand: 'Size' });
