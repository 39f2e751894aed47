import { isAlias } from '../escapes/bindings.js';
import { STAYS } from '../finding.js';
import type { Idiom } from './idiom.js';
import { asMembersIfHandedOn } from './whole-object.js';

/** `const K = Kind` and `readonly Tab = Tab` stay, because their own uses are followed in turn. */
export const alias: Idiom = (use) => {
  const { subject, reference } = use;
  const { parent } = reference;
  if (!isAlias(parent)) return undefined;
  if (subject.hasReverseMappings) return STAYS;
  return parent.type ? undefined : asMembersIfHandedOn(use);
};
