// Functions that define an enum of `T`, and types that are derived from a function's own.
import { defineEnum, enumMap, omitMembers, pickMembers, type EnumOf } from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

const ofList = <T extends string>(list: readonly T[]): EnumOf<T> => defineEnum(list);
const ofMutableList = <T extends string>(list: T[]): EnumOf<T> => defineEnum(list);
const ofNumbers = <T extends number>(list: readonly T[]): EnumOf<T> => defineEnum(list);
const ofSome = <T extends string>(list: readonly [T, ...T[]]): EnumOf<T> => defineEnum(list);
const ofRecord = <T extends string>(record: Record<string, T>): EnumOf<T> => defineEnum(record);
const ofRows = <T extends string>(
  rows: Record<string, { value: T; label: string }>,
): EnumOf<T, { label: string }> => defineEnum(rows);
const tolerant = <T extends string>(list: readonly T[]): EnumOf<T> =>
  defineEnum(list, { trim: true });
const ofRowList = <T extends string>(rows: readonly { value: T; label: string }[]) =>
  defineEnum(rows);
expectAssignable<EnumOf<'a', { label: string }>>(ofRowList<'a'>([{ value: 'a', label: 'A' }]));
expectType<'a' | 'b'>(ofList(['a', 'b']).parse('a'));

// @ts-expect-error its members may be any `T`
const tooNarrow = <T extends string>(list: readonly T[]): EnumOf<'a'> => defineEnum(list);

const Color = defineEnum({ Red: 'red', Green: 'green' });
expectAssignable<Parameters<typeof enumMap>>([Color, { Red: 1, Green: 2 }]);
expectAssignable<Parameters<typeof enumMap>>([Color, () => 1]);
expectAssignable<Parameters<typeof pickMembers>>([Color, ['Red']]);
expectAssignable<Parameters<typeof omitMembers>>([Color, ['Red']]);
