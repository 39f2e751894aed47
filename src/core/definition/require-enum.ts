import type { EnumOf } from '../../../types/enum/enum-of';
import type { Primitive, Source } from '../base/model';
import { refuse } from '../errors/definition-error';
import { showArgument } from '../errors/show';
import { sourceOf } from './source';

export type AnyEnum = EnumOf<Primitive>;

export const requireSource = (subject: unknown): Source =>
  sourceOf(subject) ??
  refuse(`Expected an enum made by defineEnum, but got ${showArgument(subject)}.`);

export function requireEnum<Value = Primitive>(subject: unknown): EnumOf<Value> {
  requireSource(subject);
  return subject as EnumOf<Value>;
}
