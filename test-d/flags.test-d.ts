import type { StandardSchemaV1 } from '@standard-schema/spec';
import { defineFlags, unbrand, type EnumKey, type EnumValue } from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;
declare const count: number;

const Access = defineFlags(['Read', 'Write', 'format']);
expectType<number>(Access.Read);
expectType<number>(Access.members.format);
expectType<string>(Access.format(3));
expectType<('Read' | 'Write' | 'format')[]>(Access.keysOf(3));
expectType<number | null>(Access.parseOr(input, null));
if (Access.has(input)) expectAssignable<number>(input);
if (!Access.has(count)) expectType<number>(count);
expectAssignable<StandardSchemaV1<unknown, number>>(Access);
// @ts-expect-error a key is no mask
Access.union('Read');

const Big = defineFlags({ Low: 1n, High: 1n << 70n });
expectType<bigint>(Big.union(Big.Low, Big.High));
// @ts-expect-error a number is no bigint mask
Big.hasAll(1, Big.Low);

declare enum Native {
  None = 0,
  Sign = -2147483648,
}
// The member is 2 ** 31, so it is not typed as the native literal.
expectType<number>(defineFlags(Native).Sign);
expectAssignable<Native>(defineFlags(Native).parse(input));
expectType<number | undefined>(defineFlags(input as string[])['Read']);

const Mode = defineFlags({ Read: 4, Write: 2 }, { brand: 'Mode', unknownBits: 'keep' });
type Mode = EnumValue<typeof Mode>;
expectType<Mode>(Mode.toggle(Mode.Read, Mode.Write));
expectType<number>(unbrand(Mode.Read));
// @ts-expect-error a bare number is no mask
Mode.hasAll(6, Mode.Read);
// @ts-expect-error nor is another's mask
Mode.union(Access.Read);

// @ts-expect-error no flags
defineFlags([]);
// @ts-expect-error numbers and bigints mixed
defineFlags({ A: 1, B: 2n });
// @ts-expect-error not a number
defineFlags({ A: 'a' });
// @ts-expect-error not a name
defineFlags([1, 2]);
// @ts-expect-error a shared value
defineFlags({ A: 1, B: 1 });
defineFlags({ A: 1, B: 1 }, { allowDuplicates: true });
// @ts-expect-error an unknown option
defineFlags(['A'], { name: 'A', trim: true });
// @ts-expect-error an unknown policy
defineFlags(['A'], { unknownBits: 'ignore' });

expectType<'Read' | 'Write'>(input as EnumKey<typeof Mode>);
