// What the two entries share. `test/compilers` also runs this file against `define-enum/mini`.
import {
  defineEnum,
  mirror,
  type Brand,
  type Enum,
  type EnumKey,
  type EnumValue,
} from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;
declare const text: string;
declare function unreachable(value: never): never;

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
expectType<1 | '1'>(defineEnum({ Number: 1, Text: '1' }).parse(input));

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

const Hash = defineEnum({ Sha1: 'SHA-1', Sha256: 'SHA-256' });
type Hash = 'SHA-1' | 'SHA-256';
type Key = 'Sha1' | 'Sha256';
declare const hash: Hash;

// has and hasKey
if (Hash.has(input)) expectType<Hash>(input);
if (Hash.has(text)) expectType<Hash>(text);
else expectType<string>(text);
declare const mixed: Hash | 'MD5' | null;
if (Hash.has(mixed)) expectType<Hash>(mixed);
else expectType<'MD5' | null>(mixed);
declare const keyOrNot: Key | 'Md5';
if (Hash.hasKey(keyOrNot)) expectType<Key>(keyOrNot);
else expectType<'Md5'>(keyOrNot);
expectType<Hash[]>([text].filter(Hash.has));

// parseOr
expectType<Hash | null>(Hash.parseOr(input, null));
expectType<Hash>(Hash.parseOr(input, Hash.Sha1));
// @ts-expect-error a fallback is needed without a default
Hash.parseOr(input);

// Reverse lookups
expectType<'Sha256'>(Hash.byValue('SHA-256'));
expectType<Key>(Hash.byValue(hash));
expectType<Key | undefined>(Hash.byValue(text));
expectType<undefined>(Hash.byValue('MD5'));
expectType<Key[]>([hash].map(Hash.byValue));
expectType<'SHA-1'>(Hash.fromKey('Sha1'));
expectType<Hash | undefined>(Hash.fromKey('Md5'));
expectType<Hash | undefined>(Hash.fromKey(text));

// Plain
const Plain = defineEnum({ Red: 'red', Green: 'green' });
expectAssignable<EnumValue<typeof Plain>>('red');

// Branded
const Color = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Color' });
const Light = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Light' });
type Color = EnumValue<typeof Color>;
declare function paint(color: Color): void;
declare const color: Color;

expectType<'red' & Brand<'Color', 'red'>>(Color.Red);
expectAssignable<'red'>(Color.Red);
paint(Color.parse(input));
paint(Color.values[0]);
paint(Color.fromKey('Red'));
paint(defineEnum(['red'], { brand: 'Color' }).values[0]);
if (Color.has(input)) paint(input);
// @ts-expect-error a bare string is no member
paint('red');
// @ts-expect-error nor is another enum's member
paint(Light.Red);
expectType<'Red'>(Color.byValue('red'));
expectType<'Red'>(Color.byValue(Color.Red));
expectType<'Red' | 'Green'>(Color.byValue(color));

// Mirrored
declare enum SuitTag {
  Hearts = 'h',
  Spades = 's',
}
declare enum HandTag {
  Hearts = 'h',
  Spades = 's',
}
const Suit = defineEnum(mirror<typeof SuitTag>({ Hearts: 'h', Spades: 's' }));
const Hand = defineEnum(mirror<typeof HandTag>({ Hearts: 'h', Spades: 's' }));
type Suit = EnumValue<typeof Suit>;
declare function play(suit: Suit): void;
declare const suit: Suit;

expectType<SuitTag.Hearts>(Suit.Hearts);
expectType<'Hearts'>(Suit.byValue('h'));
// @ts-expect-error a bare string is no member
play('h');
// @ts-expect-error nor is another enum's member
play(Hand.Hearts);
// @ts-expect-error a Record is checked
export const symbols: Record<Suit, string> = { [Suit.Hearts]: '♥' };

export function mirroredSwitch(): number {
  switch (suit) {
    case Suit.Hearts:
      return 1;
    case Suit.Spades:
      return 2;
    default:
      return unreachable(suit);
  }
}

// @ts-expect-error a value drifted
mirror<typeof SuitTag>({ Hearts: 'h', Spades: 'x' });
// @ts-expect-error a member is missing
mirror<typeof SuitTag>({ Hearts: 'h' });
// @ts-expect-error a member is extra
mirror<typeof SuitTag>({ Hearts: 'h', Spades: 's', Clubs: 'c' });
// @ts-expect-error the enum is not named
mirror({ Hearts: 'h' });

declare enum RankTag {
  Low = 1,
  High = 2,
}
expectType<RankTag.High>(defineEnum(mirror<typeof RankTag>({ Low: 1, High: 2 })).High);
// @ts-expect-error the numbers drifted
mirror<typeof RankTag>({ Low: 2, High: 1 });

declare enum Unnumbered {
  Low,
}
// @ts-expect-error an ambient member without a value cannot be checked
mirror<typeof Unnumbered>({ Low: 0 });

// Members as types
declare namespace Color {
  type Red = typeof Color.Red;
}
expectType<Color.Red>(Color.Red);

// A mirror as the codemod writes it
declare const enum CodeTag {
  Ok = 200,
  Fine = 200, // eslint-disable-line @typescript-eslint/no-duplicate-enum-values
}
export const Code: Enum<typeof CodeTag, { allowDuplicates: true }> = defineEnum(
  mirror<typeof CodeTag>({ Ok: 200, Fine: 200 }),
  { allowDuplicates: true },
);
export const Rank: Enum<typeof RankTag> = defineEnum(mirror<typeof RankTag>({ Low: 1, High: 2 }));
// @ts-expect-error a shared value needs the option
defineEnum(mirror<typeof CodeTag>({ Ok: 200, Fine: 200 }));

// Mistakes in a definition
// @ts-expect-error no members
defineEnum([]);
// @ts-expect-error no members
defineEnum({});
// @ts-expect-error a repeated item
defineEnum(['a', 'a'], { allowDuplicates: true });
// @ts-expect-error a shared value
defineEnum({ A: 1, B: 1 }, { allowDuplicates: false });
// @ts-expect-error a value of another type
defineEnum({ Yes: true });
// @ts-expect-error an option of another type
defineEnum(['a'], { name: 1 });

// A member named like a helper of the full entry is hidden in both
const Outcome = defineEnum(['match', 'entries', 'miss']);
expectType<'match'>(Outcome.members.match);
// @ts-expect-error it is not the member
export const outcome: 'match' = Outcome.match;

// Definitions that the types know little about
const Loaded = defineEnum([text]);
expectType<string>(Loaded.parse(input));
expectType<string | undefined>(Loaded.byValue(text));
expectType<number>(defineEnum(input as Record<string, number>).parse(input));
expectType<string | number>(defineEnum(JSON.parse(text)).parse(input));
export const fromList = <const List extends readonly string[]>(list: List) => defineEnum(list);
expectType<'a'>(fromList(['a']).a);
expectType<(Hash | undefined)[]>([text].map(Hash.parseOr));
