import ts from 'typescript';
import { FORMS, type Place } from '../../model.js';
import type { Reason } from '../../obstacles.js';
import { keyReadFrom } from '../../syntax.js';
import { isAlias } from '../escapes/bindings.js';
import { STAYS, type Verdict } from '../finding.js';
import { readsNoHelper } from '../idioms/member-access.js';
import { mutation } from '../idioms/mutation.js';
import { wholeObject } from '../idioms/whole-object.js';
import type { Mention } from './mentions.js';
import { canAliasMember, staysAsType, typeAround } from './type-uses.js';

/** Judges a use of an enum's object by its position alone. Gives `undefined` if that is not enough. */
export function classifyUntyped(use: Mention): Verdict | undefined {
  const { subject, reference, isAliased } = use;
  const type = typeAround(reference);
  if (type && staysAsType(reference, type)) return { trait: 'used as a type' };
  if (!type && mutation(use)) return undefined;
  if (!type && readsNoHelper(use)) return STAYS;
  // A string enum's alias is given `.members`, which has the native shape.
  if (isAliased && !subject.hasReverseMappings) return { trait: 'handed on as .members' };
  if (isAlias(reference.parent) || ts.isExportAssignment(reference.parent)) return STAYS;
  const verdict = type ? undefined : wholeObject(use);
  return verdict?.obstacle ? undefined : verdict;
}

/** A use that can be neither checked nor rewritten. A plain object is safe there, except for `Color.Red` as a type. */
export function uncheckedUse({ subject, reference }: Mention, reason: Reason, at: Place): Verdict {
  const member = typeAround(reference) && keyReadFrom(reference);
  if (!member) return { unchecked: reason(at) };
  const cure = canAliasMember(subject, member) ? { aliasedMember: member } : undefined;
  return { unchecked: reason(at, FORMS), cure };
}
