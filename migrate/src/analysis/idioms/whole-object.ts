import ts from 'typescript';
import { insert } from '../../edits.js';
import * as obstacles from '../../obstacles.js';
import { rewriteAt, STAYS, type Verdict } from '../finding.js';
import { calleeOn, isStringified, type BareUse } from './idiom.js';
import { listingCalledOn } from './number-filter.js';

/** The plain record, which has no helpers. For a string enum it is what the native object was. */
export function asMembers(reference: ts.Node): Verdict {
  const { parent } = reference;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === reference;
  const text = isShorthand ? `: ${reference.getText()}.members` : '.members';
  return { rewrites: [rewriteAt(reference, [insert(reference.end, text)])] };
}

/** Stays as it is, unless another place hands the plain record on. Then this one gives it too. */
export const asMembersIfHandedOn = ({ reference }: BareUse): Verdict => ({
  rewrites: [
    rewriteAt(reference, [insert(reference.end, '.members')], { onlyIf: 'handed on as .members' }),
  ],
});

/** Any use that no idiom recognises. */
export function wholeObject({ subject, reference, object }: BareUse): Verdict {
  const isListed = !!listingCalledOn(calleeOn(object)) || ts.isForInStatement(object.parent);
  if (subject.hasReverseMappings)
    return { obstacle: obstacles.reverseMappings(reference, isListed) };
  const seesNoHelper =
    calleeOn(object) === 'Object.keys' ||
    isStringified(object) ||
    ts.isForInStatement(object.parent) ||
    ts.isSpreadAssignment(object.parent);
  if (seesNoHelper) return STAYS;
  const isOnlyRead = /^Object\.(values|entries|hasOwn|getOwnPropertyNames)$/.test(calleeOn(object));
  return { ...asMembers(reference), trait: isOnlyRead ? undefined : 'handed on as .members' };
}
