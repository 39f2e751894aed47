import type { Standard, StandardIssue } from '../../types/base/standard';
import { isRecord } from '../core/base/kinds';
import { refuse } from '../core/errors/definition-error';
import { show, showArgument } from '../core/errors/show';

export interface Refusal {
  readonly issues: readonly StandardIssue[];
  /** What the schema or guard threw, if that is the reason. */
  readonly cause?: unknown;
}

type Verdict = { readonly value: unknown; readonly issues?: undefined } | Refusal;

/** A schema, a guard or `null`, as one kind of thing. */
export interface Payload {
  readonly isEmpty: boolean;
  /** Throws only for a mistake in the program, never for a value. */
  readonly validate: (value: unknown) => Verdict;
  readonly jsonSchema?: Standard<unknown, unknown>['jsonSchema'] | undefined;
}

export type Payloads = ReadonlyMap<string, Payload>;

interface Schema {
  readonly '~standard': Standard<unknown, unknown>;
  readonly safeParse?: (value: unknown) => unknown;
}

const refusal = (message: string): Refusal => ({ issues: [{ message }] });

const NO_PAYLOAD: Payload = {
  isEmpty: true,
  validate: (value) => (value === undefined ? { value } : refusal('Expected no value')),
};

/** Whether the result is a promise. It is abandoned then, and so must not crash the process. */
function abandonIfPromise(result: unknown): boolean {
  const pending = result as Partial<PromiseLike<unknown>> | undefined;
  if (typeof pending?.then !== 'function') return false;
  pending.then(undefined, () => undefined);
  return true;
}

function refuseAsynchronous(tag: string): never {
  refuse(`The payload of ${show(tag)} gave a promise: use a synchronous schema or guard.`);
}

/**
 * zod answers with a promise both when it is asynchronous and when a check throws. Its own
 * `safeParse` tells the two apart. This throws the check's error, and returns for the former.
 */
function rethrowFromZod(schema: Schema, value: unknown): void {
  if (schema['~standard'].vendor !== 'zod' || !schema.safeParse) return;
  try {
    schema.safeParse(value);
  } catch (error) {
    if (error instanceof Error && /synchronous parse/i.test(error.message)) return;
    throw error;
  }
  // Such as a stack overflow on input that is only just too deep.
  throw new Error('The schema threw once, and not when it was run again.');
}

/** Takes an exception for a verdict on the value, unless it reports a mistake in the program. */
const catching =
  (validate: Payload['validate']): Payload['validate'] =>
  (value) => {
    try {
      return validate(value);
    } catch (cause) {
      // By name, because nested variants may come from another copy of this library.
      if (cause instanceof Error && cause.name === 'EnumDefinitionError') throw cause;
      return { ...refusal('Checking it threw an error'), cause };
    }
  };

function schemaPayload(tag: string, schema: Schema): Payload {
  const standard = schema['~standard'];
  return {
    isEmpty: false,
    validate: catching((value) => {
      const result = standard.validate(value);
      if (!abandonIfPromise(result)) return result;
      rethrowFromZod(schema, value);
      refuseAsynchronous(tag);
    }),
    get jsonSchema() {
      return standard.jsonSchema;
    },
  };
}

const guardPayload = (tag: string, guard: (value: unknown) => unknown): Payload => ({
  isEmpty: false,
  validate: catching((value) => {
    const passed = guard(value);
    if (abandonIfPromise(passed)) refuseAsynchronous(tag);
    return passed ? { value } : refusal('Refused by its type guard');
  }),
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
