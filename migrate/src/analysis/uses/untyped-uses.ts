import ts from 'typescript';
import { withWrappers } from '../../syntax.js';
import { isAlias } from '../escapes/bindings.js';
import { STAYS, type Verdict } from '../finding.js';
import { readsNoHelper } from '../idioms/member-access.js';
import { mutation } from '../idioms/mutation.js';
import { wholeObject } from '../idioms/whole-object.js';
import type { Mention } from './mentions.js';
import { staysAsType, typeAround } from './type-uses.js';

/** Judges a mention of an enum's object by its position alone. `undefined` is one that it cannot. */
export function classifyUntyped({ node, holding }: Mention): Verdict | undefined {
  const { subject, isAliased } = holding;
  const use = { subject, reference: node, object: withWrappers(node) };
  const type = typeAround(node);
  if (type && staysAsType(node, type)) return { trait: 'used as a type' };
  if (!type && mutation(use)) return undefined;
  if (!type && readsNoHelper(use)) return STAYS;
  // A string enum's alias is given the plain record, and so shows what it did before.
  if (isAliased && !subject.hasReverseMappings) return { trait: 'handed on as .members' };
  if (isAlias(node.parent) || ts.isExportAssignment(node.parent)) return STAYS;
  const verdict = type ? undefined : wholeObject(use);
  return verdict?.obstacle ? undefined : verdict;
}
