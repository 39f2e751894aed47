import type { Standard } from '../../types/base/standard';
import { isRecord } from '../core/base/kinds';
import { refuse } from '../core/errors/definition-error';
import { show, showArgument } from '../core/errors/show';
import { createValidate, refusal, type Refusal, type Validate } from './validate';

/** A schema, a guard or `null`, as one kind of thing. */
export interface Payload {
  readonly isEmpty: boolean;
  /** Throws only for a mistake in the program, never for a value. */
  readonly validate: Validate;
  readonly jsonSchema?: Standard<unknown, unknown>['jsonSchema'] | undefined;
}

export type Payloads = ReadonlyMap<string, Payload>;

interface Schema {
  readonly '~standard': Standard<unknown, unknown>;
}

interface ZodSchema extends Schema {
  readonly safeParse: (
    value: unknown,
  ) => { success: true; data: unknown } | { success: false; error: Refusal };
}

const isZodSchema = (schema: Schema): schema is ZodSchema =>
  schema['~standard'].vendor === 'zod' && 'safeParse' in schema;

const NO_PAYLOAD: Payload = {
  isEmpty: true,
  validate: (value) => (value === undefined ? { value } : refusal('Expected no value')),
};

function refuseAsynchronous(tag: string): never {
  refuse(`The payload of ${show(tag)} gave a promise: use a synchronous schema or guard.`);
}

/** The result, unless it is a promise. That is abandoned, and so must not crash the process. */
function synchronous<Result>(tag: string, result: Result): Exclude<Result, PromiseLike<unknown>> {
  const pending = result as Partial<PromiseLike<unknown>> | undefined;
  if (typeof pending?.then !== 'function') return result as Exclude<Result, PromiseLike<unknown>>;
  pending.then(undefined, () => undefined);
  refuseAsynchronous(tag);
}

/** How zod 4 and zod 3 begin to say so. Anchored, because other messages may quote the input. */
const ZOD_MET_A_PROMISE =
  /^(Encountered Promise during |Async\w* \w+ encountered during )?synchronous parse/i;

/**
 * When a check throws, zod's `validate` runs it again and answers with a promise, as if it were
 * asynchronous. Its own `safeParse` runs it once, and tells the two apart.
 */
const validateWithZod = (tag: string, schema: ZodSchema): Validate =>
  createValidate(
    schema.safeParse.bind(schema),
    (result) => (result.success ? { value: result.data } : { issues: result.error.issues }),
    (cause) => {
      if (cause instanceof Error && ZOD_MET_A_PROMISE.test(cause.message)) refuseAsynchronous(tag);
    },
  );

function schemaPayload(tag: string, schema: Schema): Payload {
  const standard = schema['~standard'];
  return {
    isEmpty: false,
    validate: isZodSchema(schema)
      ? validateWithZod(tag, schema)
      : createValidate(standard.validate.bind(standard), (result) => synchronous(tag, result)),
    get jsonSchema() {
      return standard.jsonSchema;
    },
  };
}

const guardPayload = (tag: string, guard: (value: unknown) => unknown): Payload => ({
  isEmpty: false,
  validate: createValidate(guard, (passed, value) =>
    synchronous(tag, passed) ? { value } : refusal('Refused by its type guard'),
  ),
});

const isSchema = (declared: unknown): declared is Schema =>
  typeof (declared as Partial<Schema> | undefined)?.['~standard']?.validate === 'function';

function readPayload(tag: string, declared: unknown): Payload {
  if (declared === null) return NO_PAYLOAD;
  // Before the test for a guard, because some libraries' schemas are functions.
  if (isSchema(declared)) return schemaPayload(tag, declared);
  if (typeof declared === 'function') return guardPayload(tag, declared as () => unknown);
  refuse(
    `The payload of ${show(tag)} must be a Standard Schema, a type guard or null, but got ${showArgument(declared)}.`,
  );
}

export function readPayloads(definition: unknown): Payloads {
  if (!isRecord(definition)) {
    refuse(`Variants are a record from tag to payload, but got ${showArgument(definition)}.`);
  }
  const declared = Object.entries(definition);
  if (!declared.length) refuse('Variants need at least one tag.');
  return new Map(declared.map(([tag, payload]) => [tag, readPayload(tag, payload)]));
}
