import type { Standard, StandardIssue, StandardResult } from '../../types/standard';
import { refuse } from '../core/definition-error';

/** A schema, a guard or `null`, as one kind of thing. */
export interface Payload {
  readonly isEmpty: boolean;
  readonly validate: (input: unknown) => StandardResult<unknown>;
  readonly jsonSchema?: Standard<unknown, unknown>['jsonSchema'] | undefined;
}

const reject = (message: string): { issues: StandardIssue[] } => ({ issues: [{ message }] });

function requireSynchronous<Result>(tag: string, result: Result): Result {
  const pending = result as Partial<PromiseLike<unknown>> | undefined;
  if (typeof pending?.then !== 'function') return result;
  // The mistake is reported below, so the abandoned promise must not crash the process too.
  pending.then(undefined, () => undefined);
  return refuse('A payload needs a synchronous schema, and this one gave a promise', tag);
}

export function readPayload(tag: string, declared: unknown): Payload {
  if (declared === null) {
    return {
      isEmpty: true,
      validate: (value) => (value === undefined ? { value } : reject('Expected no value')),
    };
  }
  // Before the test for a guard, because some libraries' schemas are functions.
  const standard = (declared as { '~standard'?: Payload } | undefined)?.['~standard'];
  if (typeof standard?.validate === 'function') {
    return {
      isEmpty: false,
      validate: (value) => requireSynchronous(tag, standard.validate(value)),
      get jsonSchema() {
        return standard.jsonSchema;
      },
    };
  }
  if (typeof declared !== 'function') refuse('Not a Standard Schema, a type guard or null', tag);
  return {
    isEmpty: false,
    validate: (value) =>
      requireSynchronous(tag, declared(value)) ? { value } : reject('Refused by its type guard'),
  };
}
