import type { EnumOf } from '../../types/enum-of';
import { refuse } from './definition-error';
import type { Primitive, Source } from './model';
import { readDefinition, sourceOf } from './read-definition';

export type AnyEnum = EnumOf<Primitive>;

/** The members and options of one of our enums, or of any other definition. */
export const readSource = (subject: unknown): Source =>
  sourceOf(subject) ?? [readDefinition(subject), {}];

export const requireSource = (subject: unknown): Source =>
  sourceOf(subject) ?? refuse('Expected an enum made by defineEnum', subject);

export function requireEnum<Value = Primitive>(subject: unknown): EnumOf<Value> {
  requireSource(subject);
  return subject as EnumOf<Value>;
}
