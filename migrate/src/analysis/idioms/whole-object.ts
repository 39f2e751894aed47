import ts from 'typescript';
import { insert } from '../../edits.js';
import * as obstacles from '../../obstacles.js';
import { rewriteAt, STAYS, type Finding } from '../finding.js';
import { calleeOn, type ObjectUse } from './idiom.js';

/** These read own enumerable properties and have types that do not depend on the argument's. */
const READS_MEMBERS_ALONE = /^(Object\.keys|JSON\.stringify)$/;

/** The plain record, which has no helpers. For a string enum it is what the native object was. */
export function asMembers(reference: ts.Node): Finding {
  const { parent } = reference;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === reference;
  const text = isShorthand ? `: ${reference.getText()}.members` : '.members';
  return { rewrite: rewriteAt(reference, () => [insert(reference.end, text)]) };
}

/** Stays as it is, unless another place hands the plain record on. Then this one gives it too. */
export const asMembersIfHandedOn = ({ subject, reference }: ObjectUse): Finding => ({
  rewrite: rewriteAt(reference, () =>
    subject.traits.has('handed on as .members') ? [insert(reference.end, '.members')] : [],
  ),
});

/** Any use that no idiom recognises. */
export function wholeObject({ subject, reference, object }: ObjectUse): Finding {
  if (subject.hasReverseMappings) return { obstacle: obstacles.reverseMappings(reference) };
  const seesNoHelper =
    READS_MEMBERS_ALONE.test(calleeOn(object)) ||
    ts.isForInStatement(object.parent) ||
    ts.isSpreadAssignment(object.parent);
  if (seesNoHelper) return STAYS;
  const isOnlyRead = calleeOn(object).startsWith('Object.');
  return { ...asMembers(reference), trait: isOnlyRead ? undefined : 'handed on as .members' };
}
