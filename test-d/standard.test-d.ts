import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { defineEnum, type EnumValue } from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare function inputOf<Schema extends StandardSchemaV1>(
  schema: Schema,
): StandardSchemaV1.InferInput<Schema>;
declare function outputOf<Schema extends StandardSchemaV1>(
  schema: Schema,
): StandardSchemaV1.InferOutput<Schema>;

const Color = defineEnum(['red', 'green'], { brand: 'Color' });
type Color = EnumValue<typeof Color>;

expectAssignable<StandardSchemaV1<'red' | 'green', Color>>(Color);
expectAssignable<StandardJSONSchemaV1<'red' | 'green', Color>>(Color);
expectType<'red' | 'green'>(inputOf(Color));
expectType<Color>(outputOf(Color));
expectType<string>(inputOf(defineEnum(Color, { ignoreCase: true })));
expectType<string | 1 | 2>(inputOf(defineEnum([1, 2], { numericStrings: true })));
// @ts-expect-error the output is not a number
export const wrong: StandardSchemaV1<unknown, number> = Color;
