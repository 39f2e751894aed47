/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the input under test */
import {
  defineEnum,
  defineFlags,
  pickMembers,
  unbrand,
  type EnumOf,
  type EnumValue,
} from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const anything: any;
declare const input: unknown;
declare const nothing: never;
declare const text: string;

const Pet = defineEnum({ Dog: 'dog', Cat: 'cat' });
type Key = 'Dog' | 'Cat';

// any, unknown, never and strangers as input
expectType<Key | undefined>(Pet.byValue(anything));
expectType<Key | undefined>(Pet.byValue(input));
expectType<Key | undefined>(Pet.byValue(input as NonNullable<unknown>));
expectType<Key | undefined>(Pet.byValue(input as string & { readonly id: true }));
expectType<Key | undefined>(Pet.byValue(input as `d${string}`));
expectType<'Dog' | undefined>(Pet.byValue(input as 'dog' | 'bird'));
expectType<'Dog' | undefined>(Pet.byValue(input as 'dog' | undefined));
expectType<'dog' | 'cat' | undefined>(Pet.fromKey(anything));
expectType<'dog' | 'cat' | undefined>(Pet.fromKey(input as 'Dog' | 'Bird'));
expectType<Key>(Pet.entryOf(anything).key);
expectType<'dog' | 'cat'>(Pet.parse(anything));
export const neverInNeverOut = (): never => Pet.byValue(nothing);
expectType<Key | undefined>(defineEnum(Pet, { ignoreCase: true }).byValue('DOG'));
expectType<Key | undefined>(defineEnum(Pet, { aliases: { pup: 'Dog' } }).byValue('pup'));

// any as a definition
expectType<string | number>(defineEnum(anything).parse(input));
expectType<string | number | undefined>(defineEnum(anything)['Dog']);
expectType<string | number>(defineEnum(anything as any[]).parse(input));
expectType<string | number>(defineEnum({ Dog: anything }).Dog);
expectType<string | number>(defineEnum({ Dog: { value: anything } }).Dog);

// Wide definitions: a failed guard rules nothing out, and no member is certain
const Wide = defineEnum([text] as string[]);
expectType<string>(Wide.parse(input));
expectType<string | undefined>(Wide['dog']);
expectType<string | undefined>(Wide.byValue('dog'));
expectType<string | undefined>(Wide.fromKey('dog'));
if (Wide.has(input)) expectAssignable<string>(input);
if (!Wide.has(text)) expectType<string>(text);
if (!Wide.hasKey(text)) expectType<string>(text);
expectType<number | undefined>(defineEnum(input as Record<string, number>)['Dog']);

declare const pet: 'dog' | 'cat';
const Some = defineEnum([] as ('dog' | 'cat')[]);
expectType<'dog' | undefined>(Some.dog);
expectType<Key | undefined>(Pet.byValue(Some.dog ?? text));
expectType<'dog' | 'cat' | undefined>(Some.byValue('dog'));
if (!Some.has(pet)) expectType<'dog' | 'cat'>(pet);
if (!Some.hasKey(pet)) expectType<'dog' | 'cat'>(pet);
if (!defineEnum([pet]).has(pet)) expectType<'dog' | 'cat'>(pet);
if (!defineEnum({ Chosen: pet }).has(pet)) expectType<'dog' | 'cat'>(pet);
if (!defineEnum({ First: text, Second: text }).has(text)) expectType<string>(text);
defineEnum({ First: pet, Second: pet });

declare const count: number;
const Bits = defineEnum({ Read: 1 << 0, Write: 1 << 1 });
if (!Bits.has(count)) expectType<number>(count);
expectType<'Read' | 'Write' | undefined>(Bits.byValue(1));

declare enum Level {
  Low = 0,
  High = 1,
}
if (!defineEnum(Level).has(count)) expectType<number>(count);

// A guard passes an equal value under another brand, so that branch is reachable
const Mine = defineEnum(['a', 'b'], { brand: 'Mine' });
const Theirs = defineEnum(['a', 'z'], { brand: 'Theirs' });
declare const theirs: EnumValue<typeof Theirs>;
if (Mine.has(theirs)) expectType<number>(theirs.length);
else expectAssignable<typeof theirs>(Theirs.z);

// Members of a branded enum as values
const Subset = defineEnum([Mine.a]);
expectType<typeof Mine.a>(Subset.a);
expectType<'a'>(Subset.byValue(Mine.a));

// Options held in a variable
const options = { default: 'Dog', ignoreCase: true, aliases: { pup: 'Dog' } };
expectType<Key>(defineEnum(Pet, options).byValue('bird'));
expectType<Key | undefined>(defineEnum(Pet, input as { default?: 'Dog' }).byValue(text));
expectType<Key | undefined>(defineEnum(Pet, input as { trim: boolean }).byValue(' dog'));
expectType<undefined>(defineEnum(Pet, { trim: false }).byValue(' dog'));
const rows = { Dog: { legs: 4, sound: 'woof' } } as const;
const wideLookups = { lookups: ['legs'] };
// @ts-expect-error the types cannot tell which lookups there are
defineEnum(rows, wideLookups).byLegs;
// @ts-expect-error the lookup may be absent
defineEnum(rows, input as { lookups: ('legs' | 'sound')[] }).byLegs(4);
// @ts-expect-error the lookup may be absent
defineEnum(rows, input as { lookups?: readonly ['legs'] }).byLegs(4);
// @ts-expect-error either lookup may be absent
defineEnum(rows, { lookups: [input as 'legs' | 'sound'] }).byLegs(4);

// Duplicates: the types cannot see which key is first
const Twins = defineEnum({ A: 1, B: 1, C: 2 }, { allowDuplicates: true });
expectType<'A' | 'B'>(Twins.byValue(Twins.B));
expectType<'A' | 'B'>(Twins.entryOf(1).key);
expectType<1>(Twins.B);

// Generic code
function contains<Value>(subject: EnumOf<Value>, candidate: unknown): candidate is Value {
  return subject.has(candidate);
}
if (contains(Pet, input)) expectType<'dog' | 'cat'>(input);
if (contains(Mine, input)) expectType<EnumValue<typeof Mine>>(input);
if (contains(Wide, input)) expectType<string>(input);
if (contains(Twins, input)) expectType<1 | 2>(input);
if (contains(defineEnum(rows, { default: 'Dog' }), input)) expectType<'Dog'>(input);

const middleKeys = <Value>(subject: EnumOf<Value>) => subject.keys.slice(1, -1).join(', ');
expectType<string>(middleKeys(defineEnum(Level)));

export function failedGuard(subject: EnumOf<'dog' | 'cat'>, any: EnumOf<string>): void {
  if (!subject.has(pet)) expectType<'dog' | 'cat'>(pet);
  if (!any.has(text)) expectType<string>(text);
}
failedGuard(defineEnum(['dog']), Pet);
// @ts-expect-error its members are not numbers
export const numeric: EnumOf<number> = Pet;

function defineLenient<const List extends readonly string[]>(list: List) {
  return defineEnum(list, { ignoreCase: true });
}
expectType<'a' | 'b'>(defineLenient(['a', 'b']).parse(input));

function defineNamed<const Members extends Record<string, string>, Name extends string>(
  members: Members,
  brand: Name,
) {
  return defineEnum(members, { brand });
}
expectType<typeof Mine.a>(defineNamed({ A: 'a' }, 'Mine').A);
expectType<'a'>(unbrand(defineEnum([Mine.a], { brand: 'Twice' }).a));

const fromArray = <Item extends string>(items: readonly Item[]) => defineEnum(items);
const fromTuple = <Item extends string>(items: [Item, ...Item[]]) =>
  defineEnum(items, { trim: true });
const flagsOf = <const Names extends readonly string[]>(names: Names) => defineFlags(names);
const withDefault = <const Members extends Record<string, string>>(
  members: Members,
  key: keyof Members & string,
) => defineEnum(members, { default: key });
const some = <Chosen extends Key>(...keys: [Chosen, ...Chosen[]]) => pickMembers(Pet, keys);
const lenient = <Value extends string>(subject: EnumOf<Value>) =>
  defineEnum(subject, { ignoreCase: true });
expectType<'a' | 'b'>(fromArray(['a', 'b']).parse(input));
expectType<'a' | 'b'>(fromTuple(['a', 'b']).parse(input));
expectType<number>(flagsOf(['Read']).Read);
expectType<'a'>(withDefault({ A: 'a' }, 'A').parse(input));
expectType<'dog'>(some('Dog').parse(input));
expectType<'dog' | 'cat'>(lenient(Pet).parse(input));

const wideBrand = { brand: 'Other' };
// @ts-expect-error a widened brand is not every brand
export const posing: typeof Mine.a = defineEnum(['a'], wideBrand).a;
