import type { JsonSchemaOptions, StandardResult } from '../../../types/base/standard';
import type { Kept } from '../definition/source';
import { refuse } from '../errors/definition-error';
import { issuesOf } from '../errors/miss';
import { show } from '../errors/show';
import { isRejection, type Read } from '../lookup/reader';
import type { JsonSchema, Side, ToJsonSchema } from './json-schema';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** Standard Schema and Standard JSON Schema. `kept` is what the free functions find beside them. */
export function standardHelpers<Value>(
  read: Read<Value>,
  toJsonSchema: ToJsonSchema,
  title: string | undefined,
  kept?: Kept,
): object {
  function validate(input: unknown): StandardResult<Value> {
    const result = read(input);
    return isRejection(result) ? { issues: issuesOf(result(input)) } : { value: result };
  }

  const converterFor =
    (side: Side) =>
    (options: JsonSchemaOptions): JsonSchema => {
      const target = options?.target;
      if (!TARGETS.includes(target)) {
        refuse(`There is no target ${show(target)}: use one of ${TARGETS.join(', ')}.`);
      }
      return { ...(title && { title }), ...toJsonSchema(side, options) };
    };

  const jsonSchema = { input: converterFor('input'), output: converterFor('output') };
  return { '~standard': { version: 1, vendor: 'define-enum', ...kept, jsonSchema, validate } };
}
