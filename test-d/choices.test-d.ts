// Definitions that the types cannot see whole. `test/true-types.test.ts` generates more of them.
import {
  defineEnum,
  defineFlags,
  defineVariants,
  extendEnum,
  omitMembers,
  pickMembers,
  withProps,
} from 'define-enum';
import { defineEnum as defineMini } from 'define-enum/mini';
import { expectType } from 'tsd';

declare const flag: boolean;
declare const input: unknown;

// A choice between definitions
const Chosen = defineEnum(flag ? ['a', 'b'] : ['a']);
expectType<'a'>(Chosen.a);
expectType<'b' | undefined>(Chosen.b);
expectType<'a'>(Chosen.byValue('a'));
expectType<'b' | undefined>(Chosen.byValue('b'));
expectType<'b' | undefined>(defineMini(flag ? ['a', 'b'] : ['a']).b);
expectType<number | undefined>(defineFlags(flag ? ['A', 'B'] : ['A']).B);
const Rows = defineEnum(flag ? { A: { value: 1 }, B: { value: 2 } } : { B: { value: 3 } });
expectType<1 | undefined>(Rows.A);
expectType<2 | 3>(Rows.B);

const Letter = defineEnum(['a', 'b']);
const More = extendEnum(Letter, ['c']);
expectType<'a' | 'b' | 'c'>(omitMembers(flag ? More : Letter, []).parse(input));
expectType<'a'>(pickMembers(More, flag ? ['a', 'b'] : ['a']).a);
expectType<'b' | undefined>(pickMembers(More, flag ? ['a', 'b'] : ['a']).b);
expectType<'b' | undefined>(omitMembers(More, flag ? ['a', 'b'] : ['a']).b);

// A row that may have been filtered out
const rows = [
  { key: 'Germany', dial: 49 },
  { key: 'France', dial: 33 },
] as const;
const Filtered = defineEnum(
  rows.filter(() => flag),
  { lookups: ['dial'] },
);
expectType<'Germany' | undefined>(Filtered.byDial(49));
// @ts-expect-error the lookup may be absent
defineEnum(rows, { lookups: flag ? ['dial'] : [] }).byDial(49);

// Reverse mappings are no members
expectType<0 | 1>(defineEnum({ 0: 'Idle', 1: 'Busy', Idle: 0, Busy: 1 } as const).parse(input));
expectType<'Gone' | 1>(defineEnum({ 404: 'Gone', Gone: 1 }).parse(input));

// `undefined` is absent
expectType<'A'>(defineEnum([{ key: 'A', value: undefined }]).A);
expectType<'a'>(defineEnum([{ key: undefined, value: 'a' }]).a);
expectType<'A'>(defineEnum({ A: { value: undefined } }).A);

// A small enum is no definition
const Tab = defineMini(['overview', 'members', 'settings']);
// @ts-expect-error pass its members
omitMembers(Tab, ['settings']);
// @ts-expect-error pass its members
pickMembers(Tab, ['settings']);
// @ts-expect-error pass its members
extendEnum(Tab, ['help']);
// @ts-expect-error pass its members
extendEnum(Letter, Tab);
// @ts-expect-error pass its members
withProps(Tab, { overview: {}, members: {}, settings: {} });
// @ts-expect-error pass its members
defineFlags(defineMini({ Read: 1 }));
expectType<'overview' | 'members'>(omitMembers(Tab.members, ['settings']).parse(input));

// One of our enums as flags
const Right = defineEnum({
  Read: { value: 1, label: 'Read' },
  Write: { value: 2, label: 'Write' },
});
expectType<('Read' | 'Write')[]>(defineFlags(Right).keysOf(defineFlags(Right).Write));
// @ts-expect-error its values are no numbers
defineFlags(Letter);

// Alternatives of which one fits the other, or neither does
declare const either: { A: 'a'; B: 'b' } | { A: 'a' };
expectType<'a' | 'b'>(defineEnum(either).parse(input));
expectType<'b' | undefined>(defineEnum(either).B);
expectType<'b' | undefined>(defineMini(either).B);
expectType<'a' | 'b' | 'c'>(defineEnum(flag ? More : Letter).parse(input));
expectType<'a'>(pickMembers(flag ? Letter : defineEnum(['a', 'c']), ['a']).a);
expectType<'z'>(extendEnum(flag ? Letter : defineEnum(['c']), ['z']).z);

const extra = ['b', 'c'] as const;
expectType<'b' | undefined>(defineEnum(['a', ...(flag ? extra : [])]).b);
expectType<number | undefined>(defineFlags(['a', ...(flag ? extra : [])]).b);
expectType<'b' | undefined>(extendEnum(defineEnum(['z']), ['a', ...(flag ? extra : [])]).b);
expectType<'b' | undefined>(pickMembers(More, ['a', ...(flag ? extra : [])]).b);
declare const eitherWrong: { A: 'a'; B: 'a' } | { A: 'a' };
// @ts-expect-error each alternative is checked
defineEnum(eitherWrong);

// Alternatives that differ only in optional keys
declare const loose: { A?: 'a'; C: 'c' } | { B?: 'b'; C: 'c' };
expectType<'a' | undefined>(defineEnum(loose).A);
expectType<'A' | 'B' | 'C' | undefined>(defineEnum(loose).byOrdinal(0));

// A choice of options, where one side is a constant
const lenient = { ignoreCase: true, trim: true } as const;
const named = { name: 'Letter' };
const keep = { unknownBits: 'keep' } as const;
expectType<'a' | 'b' | undefined>(defineEnum(['a', 'b'], flag ? lenient : {}).byValue('A'));
expectType<'a' | 'b' | undefined>(defineEnum(['a', 'b'], flag ? {} : lenient).byValue('A'));
expectType<'a' | 'b' | undefined>(defineEnum(['a', 'b'], flag ? lenient : named).byValue('A'));
expectType<'a'>(withProps(Letter, { a: {}, b: {} }, flag ? lenient : {}).a);
expectType<'a'>(defineMini(['a'], flag ? named : {}).a);
expectType<number>(defineFlags(['A'], flag ? keep : {}).A);
expectType<'None'>(defineVariants({ None: null }, flag ? named : {}).None().tag);
const withDefault = { default: 'a' } as const;
expectType<'a' | undefined>(defineEnum(['a'], flag ? { default: 'a' } : {}).byValue('z'));
// @ts-expect-error the enum would be typed as if it always had the default
defineEnum(['a'], flag ? withDefault : {});
expectType<'a' | undefined>(defineEnum(['a'], flag ? named : lenient).byValue('A'));
