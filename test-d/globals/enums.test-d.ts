// In a folder of its own, because the overloads would reach every other type test in the program.
import 'define-enum/globals';
import { defineEnum, mirror, pickMembers, type EnumOf, type EnumValue } from 'define-enum';
import { defineEnum as defineMini } from 'define-enum/mini';
import { expectTypeOf } from 'expect-type';

const Http = defineEnum({ Ok: 200, NotFound: 404 });
expectTypeOf(Object.values(Http)).toEqualTypeOf<(200 | 404)[]>();
expectTypeOf(Object.entries(Http)).toEqualTypeOf<(['Ok', 200] | ['NotFound', 404])[]>();
expectTypeOf(Object.values(pickMembers(Http, ['Ok']))).toEqualTypeOf<200[]>();
// @ts-expect-error the members are numbers
Object.values(Http).map((code) => code.toUpperCase());

expectTypeOf(Object.entries(defineEnum([720]))).toEqualTypeOf<['720', 720][]>();
expectTypeOf(Object.values(defineEnum({ Germany: { value: 'DE' } }))).toEqualTypeOf<'DE'[]>();
expectTypeOf(Object.entries(defineEnum(['a'] as string[]))).toEqualTypeOf<[string, string][]>();

const Color = defineEnum(['red', 'green'], { brand: 'Color' });
expectTypeOf(Object.values(Color)).toEqualTypeOf<EnumValue<typeof Color>[]>();

declare enum RankTag {
  Low = 1,
  High = 2,
}
const Rank = defineEnum(mirror<typeof RankTag>({ Low: 1, High: 2 }));
export const ranks: RankTag[] = Object.values(Rank);
// @ts-expect-error there are two ranks
export const lowRanks: RankTag.Low[] = Object.values(Rank);

expectTypeOf(Object.entries(defineMini({ Small: 's' }))).toEqualTypeOf<['Small', 's'][]>();

export const membersOf = <Value>(subject: EnumOf<Value>): Value[] => Object.values(subject);

declare const flag: boolean;
const Base = pickMembers(Http, ['Ok']);
expectTypeOf(Object.values(flag ? Http : Base)).toEqualTypeOf<(200 | 404)[]>();
expectTypeOf(Object.entries(flag ? Base : Http)).toEqualTypeOf<
  (['Ok', 200] | ['NotFound', 404])[]
>();
