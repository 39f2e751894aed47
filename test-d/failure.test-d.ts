import {
  defineEnum,
  defineFlags,
  defineVariants,
  EnumParseError,
  openEnum,
  type Variant,
} from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const inputs: string[];

const Role = defineEnum({ User: 0, Admin: 1 });

const result = Role.safeParse(inputs);
if (!result.success) {
  expectType<string>({ ...result }.error.message);
  expectAssignable<EnumParseError>(result.error);
}

// The index that `map` passes is no fallback.
expectType<(0 | 1)[]>(inputs.map(defineEnum(Role, { default: 'User' }).parseOr));
expectType<(0 | 1 | undefined)[]>(inputs.map(Role.parseOr));
expectType<(number | undefined)[]>(inputs.map(defineFlags(['Read']).parseOr));
declare function memoize<Args extends unknown[], Result>(
  call: (...args: Args) => Result,
): (...args: Args) => Result;
expectType<0 | 1 | null>(memoize(Role.parseOr)('x', null));
expectType<0 | 1 | null>(Role.parseOr<null>('x', null));
// @ts-expect-error without a default, a fallback is needed
Role.parseOr('x');

// An open enum's parsers are enumerable, unlike an enum's.
expectAssignable<string | number>({ ...openEnum(Role) }.parse(1));
// @ts-expect-error a spread holds members alone
({ ...Role }).parse(1);

defineEnum(Role, { message: 'Choose a role' });
defineFlags(['Read'], { message: 'Choose a mode' });
defineVariants({ None: null }, { message: 'Choose a fill' });
expectType<number>(defineFlags(['Read'], { message: ({ expected }) => expected.join() }).Read);
defineVariants({ None: null }, { message: ({ expected }) => expected.join() });

// A function does not cost the other options their types.
const Mode = defineFlags(
  { A: 1, B: 1 },
  { brand: 'Mode', allowDuplicates: true, message: (issue) => `${issue.enumName}` },
);
// @ts-expect-error a bare number is no mask
Mode.format(1);
const Fill = defineVariants(
  { None: null },
  { brand: 'Fill', message: (issue) => `${issue.enumName}` },
);
expectType<Variant<'None', undefined, 'Fill'>>(Fill.None());

// @ts-expect-error a message is text
defineEnum(Role, { message: 1 });
// @ts-expect-error and so is what its function gives
defineFlags(['Read'], { message: () => 1 });
