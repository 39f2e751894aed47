import { defineEnum, type EnumEntry } from 'define-enum';
import { expectType } from 'tsd';

declare const input: unknown;

// Entries
const Http = defineEnum({ Ok: 200, NotFound: 404 });
expectType<
  | { readonly key: 'Ok'; readonly value: 200; readonly ordinal: number }
  | { readonly key: 'NotFound'; readonly value: 404; readonly ordinal: number }
>(input as EnumEntry<typeof Http>);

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

// One of ours
const Branded = defineEnum({ Red: { value: 'red', hex: 'f00' } }, { brand: 'C', lookups: ['hex'] });
const Lenient = defineEnum(Branded, { ignoreCase: true, default: 'Red' });
expectType<typeof Branded.Red>(Lenient.Red);
expectType<'Red'>(Lenient.byHex(input));
expectType<'red'>(defineEnum(Branded, { brand: undefined }).Red);
