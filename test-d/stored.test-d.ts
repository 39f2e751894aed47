import {
  breakingChanges,
  defineEnum,
  defineFlags,
  defineVariants,
  mirror,
  omitMembers,
  openEnum,
  storedValues,
  type EnumOf,
} from 'define-enum';
import * as mini from 'define-enum/mini';
import { expectType } from 'tsd';

const Status = defineEnum(
  { Open: 'open', Paid: { value: 'settled', label: 'Paid' } },
  { brand: 'Status', aliases: { paid: 'Paid', done: 'Paid' } },
);

// Bare values and aliases, by key
expectType<{ Open: ['open']; Paid: ['settled', ...('paid' | 'done')[]] }>(storedValues(Status));
expectType<{ Open: ['open'] }>(storedValues(omitMembers(Status, ['Paid'])));
expectType<{ s: ['s']; m: ['m'] }>(storedValues(defineEnum(['s', 'm'])));
expectType<{ A: ['a'] }>(storedValues(mini.defineEnum({ A: 'a' })));
expectType<{ tags: ['tags']; hasAll: ['hasAll'] }>(storedValues(defineEnum(['tags', 'hasAll'])));
// @ts-expect-error no such key
storedValues(Status).Void;
export const spellings: string[] = storedValues(Status)[Status.entryOf(Status.parse('')).key];

// Numbers
declare const enum SpeedTag {
  Slow = 1,
  Fast = 2,
}
const Speed = defineEnum(mirror<typeof SpeedTag>({ Slow: 1, Fast: 2 }));
expectType<{ Slow: [1]; Fast: [2, ...(7 | '07' | 'quick')[]] }>(
  storedValues(defineEnum(Speed, { aliases: { 7: 'Fast', '07': 'Fast', quick: 'Fast' } })),
);
expectType<{ A: ['a', ...'7'[]] }>(storedValues(defineEnum({ A: 'a' }, { aliases: { 7: 'A' } })));

// Keys that share a value share its aliases
const Shared = defineEnum({ Ok: 1, Fine: 1 }, { allowDuplicates: true, aliases: { y: 'Fine' } });
expectType<[1, ...'y'[]]>(storedValues(Shared).Ok);

// What the types cannot see
declare const some: EnumOf<string>;
export const anyOf: Record<string, string[]> = storedValues(some);
declare const aliases: Record<string, 'A'>;
expectType<[1, ...(string | number)[]]>(storedValues(defineEnum({ A: 1 }, { aliases })).A);
export const generic = <Value extends string | number>(subject: EnumOf<Value>) =>
  breakingChanges(subject, storedValues(subject));

// Flags and variants
const Access = defineFlags(['Read', 'Write'], { brand: 'Access' });
const Pay = defineVariants({ Card: Status, Cash: null }, { aliases: { Coins: 'Cash' } });
expectType<{ Read: [number]; Write: [number] }>(storedValues(Access));
expectType<{ High: [string] }>(storedValues(defineFlags({ High: 1n })));
expectType<{ Card: ['Card']; Cash: ['Cash', ...'Coins'[]] }>(storedValues(Pay));
[Status, Access, Pay].map((each) => storedValues(each));

// breakingChanges
const [change] = breakingChanges(Pay, JSON.parse('{}'));
expectType<'removed' | 'reassigned' | 'renamed'>(change!.kind);
expectType<string | number>(change!.value);

// @ts-expect-error an open enum stores nothing of its own
storedValues(openEnum(Status));
// @ts-expect-error a definition is no enum
breakingChanges({ Open: 'open' }, {});

// Keys that are numerals have their aliases too
expectType<[404, ...410[]]>(storedValues(defineEnum([200, 404], { aliases: { 410: '404' } }))[404]);

// One filter serves every enum
export const spellingsOf = <Value extends string | number>(
  subject: EnumOf<Value>,
  member: Value,
): (string | number)[] => storedValues(subject)[subject.entryOf(member).key] ?? [];
