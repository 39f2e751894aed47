import { defineEnum, type EnumOf } from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;
declare const inputs: string[];
declare const maybe: string | undefined;

const Strict = defineEnum({ User: 0, Admin: 1 });
const Role = defineEnum(Strict, { default: 'User' });

// With a default, the fallback may be left out, and is kept exactly where it is given.
expectType<0 | 1>(Role.parseOr(input));
expectType<0 | 1 | 'none'>(Role.parseOr(input, 'none' as const));
expectType<0 | 1 | 7>(Role.parseOr(input, 7 as const));
expectType<0 | 1 | false>(Role.parseOr(input, false as const));
expectType<0 | 1 | undefined>(Role.parseOr(input, undefined));
expectType<0 | 1 | string | undefined>(Role.parseOr(input, maybe));
expectType<0 | 1 | { why: string }>(Role.parseOr(input, { why: 'unknown' }));
expectType<0 | 1 | null>(Role.parseOr<null>(input, null));
expectType<unknown>(Role.parseOr(input, input));
export const orElse = <Other>(other: Other): 0 | 1 | Other => Role.parseOr(input, other);
let widened = Role.parseOr(input, 'none');
widened = 'other';

// What sees only the signature still takes a fallback, and promises nothing of the result.
Role.parseOr.call(null, input, null);
Role.parseOr.apply(null, [input, null]);
Role.parseOr.bind(null)(input, null);
expectAssignable<Parameters<typeof Role.parseOr>>([input, null]);
expectAssignable<Parameters<typeof Role.parseOr>[1]>(input);
expectAssignable<ReturnType<typeof Role.parseOr>>(input);
expectAssignable<ReturnType<typeof Strict.parseOr>>(input);
export const forward = (...args: Parameters<typeof Role.parseOr>) => Role.parseOr(...args);
// @ts-expect-error the result may be the fallback
export const called: 0 | 1 = Role.parseOr.call(null, input, 'none');
// @ts-expect-error the result may be the fallback
export const strictlyCalled: 0 | 1 | undefined = Strict.parseOr.call(null, input, 'none');

expectAssignable<(input: unknown) => 0 | 1>(Role.parseOr);
expectAssignable<<Other>(input: unknown, fallback: Other) => 0 | 1 | Other>(Role.parseOr);

// The index that `map` passes is no fallback. The one that `Array.from` passes cannot be told from one.
expectType<(0 | 1)[]>(inputs.map(Role.parseOr));
expectType<number[]>(Array.from(inputs, Role.parseOr));
declare const anyEnum: EnumOf<'a' | 'b'>;
expectType<('a' | 'b' | undefined)[]>(inputs.map(anyEnum.parseOr));
expectType<'a' | 'b' | 'none'>(anyEnum.parseOr(input, 'none' as const));
export const orNull = <Value>(subject: EnumOf<Value>): Value | null => subject.parseOr(input, null);
expectAssignable<EnumOf<0 | 1>>(Role);
expectAssignable<EnumOf<number>>(Strict);
