import ts from 'typescript';
import { insert } from '../../edits.js';
import * as obstacles from '../../obstacles.js';
import { isAlias } from '../escapes/bindings.js';
import { rewriting, STAYS, type Verdict } from '../finding.js';
import { calleeOn, isStringified, type BareUse, type Idiom } from './idiom.js';
import { listingCalledOn } from './number-filter.js';

/** Adds `.members`, the record without helpers. For a string enum it has the native shape. */
export function asMembers(reference: ts.Node): Verdict {
  const { parent } = reference;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === reference;
  const text = isShorthand ? `: ${reference.getText()}.members` : '.members';
  return rewriting(reference, [insert(reference.end, text)]);
}

/**
 * Adds `.members` only if another place passes `.members` on, so that both places give the same
 * object.
 */
export const asMembersIfHandedOn = ({ reference }: BareUse): Verdict =>
  rewriting(reference, [insert(reference.end, '.members')], { onlyIf: 'handed on as .members' });

/** Any use that no idiom recognises. */
export function wholeObject({ subject, reference, object }: BareUse): Verdict {
  const isListed = !!listingCalledOn(calleeOn(object)) || ts.isForInStatement(object.parent);
  if (subject.hasReverseMappings)
    return { obstacle: (isListed ? obstacles.listed : obstacles.handedOn)(reference) };
  const seesNoHelper =
    calleeOn(object) === 'Object.keys' ||
    isStringified(object) ||
    ts.isForInStatement(object.parent) ||
    ts.isSpreadAssignment(object.parent);
  if (seesNoHelper) return STAYS;
  const isOnlyRead = /^Object\.(values|entries|hasOwn|getOwnPropertyNames)$/.test(calleeOn(object));
  return { ...asMembers(reference), trait: isOnlyRead ? undefined : 'handed on as .members' };
}

/** `const K = Kind` and `readonly Tab = Tab` stay, because their own uses are followed in turn. */
export const alias: Idiom = (use) => {
  const { subject, reference } = use;
  const { parent } = reference;
  if (!isAlias(parent)) return undefined;
  if (subject.hasReverseMappings) return STAYS;
  return parent.type ? undefined : asMembersIfHandedOn(use);
};
