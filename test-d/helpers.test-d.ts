import { defineEnum, type EnumParseError } from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;
declare const text: string;

const Hash = defineEnum({ Sha1: 'SHA-1', Sha256: 'SHA-256' });
type Hash = 'SHA-1' | 'SHA-256';
type Key = 'Sha1' | 'Sha256';
declare const hash: Hash;

// safeParse
const result = Hash.safeParse(input);
if (result.success) expectType<Hash>(result.data);
else expectAssignable<EnumParseError>(result.error);
// @ts-expect-error `data` may be missing until `success` is checked
result.data.length;

// parseAll and partition
expectType<Hash[]>(Hash.parseAll(input));
expectType<{ valid: Hash[]; invalid: string[] }>(Hash.partition([text]));
expectType<Set<Hash>>(new Set(Hash.partition(new Set([text])).valid));
// @ts-expect-error a string is no list
Hash.partition('SHA-1');
expectType<Hash[]>([...Hash]);

// Reverse lookups
expectType<Key | undefined>(Hash.byOrdinal(0));

const Direction = defineEnum(
  { North: { azimuth: 0, code: 'N' }, East: { azimuth: 90 } },
  { lookups: ['azimuth', 'code'] },
);
expectType<'North'>(Direction.byAzimuth(0));
expectType<'North' | 'East' | undefined>(Direction.byAzimuth(input));
expectType<'North' | undefined>(Direction.byCode(text));
expectType<'North' | 'East' | undefined>(Direction.entries.find((e) => e.azimuth > 45)?.key);
expectType<90>(Direction.entryOf(Direction.East).azimuth);
expectType<0 | 90 | undefined>(Direction.entryBy('code', input)?.azimuth);
// @ts-expect-error not a declared lookup
Direction.entryBy('label', input);
// @ts-expect-error not a member
Direction.entryOf('South');

// default
const Order = defineEnum(
  { First: 'first', Second: 'second' },
  { default: 'Second', ignoreCase: true },
);
expectType<'First' | 'Second'>(Order.byValue('FIRST'));
expectType<'First' | 'Second'>(Order.byValue(null));
expectType<'First' | 'Second'>(Order.byOrdinal(7));
expectType<'first' | 'second'>(Order.fromKey(input));
expectType<'first' | 'second'>(Order.parseOr(input));
expectType<'first' | 'second' | null>(Order.parseOr(input, null));
expectType<'First' | 'Second'>(Order.entryBy('value', input).key);
expectType<'A'>(defineEnum({ A: 1, B: 2 }, { default: 'A' }).byValue(3));

// match
expectType<1 | 'two'>(Hash.match(hash, { Sha1: () => 1, Sha256: () => 'two' }));
Hash.match(hash, {
  Sha1: (member) => expectType<'SHA-1'>(member),
  Sha256: (member) => expectType<'SHA-256'>(member),
});
expectType<1 | null>(Hash.match(input, { Sha1: () => 1 }, () => null));
expectType<string | 1>(Hash.match(text, { Sha1: () => 1 }, (other) => other));
// @ts-expect-error a handler is missing
Hash.match(hash, { Sha1: () => 1 });
// @ts-expect-error a handler is extra
Hash.match(hash, { Sha1: () => 1, Sha256: () => 2, Md5: () => 3 });
// @ts-expect-error a handler is extra, with `otherwise` too
Hash.match(hash, { Sha1: () => 1, Md5: () => 3 }, () => 0);
// @ts-expect-error only `otherwise` admits any input
Hash.match(text, { Sha1: () => 1, Sha256: () => 2 });
// @ts-expect-error a handler may be missing
Hash.match(hash, input as { Sha1: () => 1; Sha256?: () => 2 });
// @ts-expect-error a lambda hides no missing handler
Hash.match(hash, { Sha1: (member) => member });
expectType<'hd' | 720>(defineEnum([1080, 720]).match(720, { 1080: () => 'hd', 720: (n) => n }));

// Handlers are read as the place of the call wants them
type Action = { type: 'stop' } | { type: 'go'; speed: number };
export const action: Action = Hash.match(hash, {
  Sha1: () => ({ type: 'stop' }),
  Sha256: (member) => ({ type: 'go', speed: member.length }),
});
export const pair: [number, string] = Hash.match(input, { Sha1: () => [1, 'a'] }, () => [2, 'b']);
export const step: (count: number) => number = Hash.match(hash, {
  Sha1: () => (count) => count,
  Sha256: () => (count) => -count,
});
// @ts-expect-error a result of another type
export const wrong: Action = Hash.match(hash, { Sha1: () => ({ type: 'stop' }), Sha256: () => 1 });
