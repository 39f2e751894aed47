import { refuse } from './definition-error';

export type JsonSchema = Record<string, unknown>;

/** Makes the schema for one of the supported targets. */
export type ToJsonSchema = (target: string) => JsonSchema;

export const createConverter =
  (toJsonSchema: ToJsonSchema, title: string | undefined) =>
  ({ target }: { target: string }): JsonSchema =>
    ['draft-2020-12', 'draft-07', 'openapi-3.0'].includes(target)
      ? { ...(title && { title }), ...toJsonSchema(target) }
      : refuse('Unknown target', target);

export const listSchema = (values: readonly unknown[]): JsonSchema => ({
  ...(values.every((value) => typeof value === typeof values[0]) && { type: typeof values[0] }),
  enum: [...values],
});
