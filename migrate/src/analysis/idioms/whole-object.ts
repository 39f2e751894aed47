import { ts } from 'ts-morph';
import { insert } from '../../edits.js';
import * as obstacles from '../../obstacles.js';
import { rewriteAt, STAYS, type Finding } from '../finding.js';
import { calleeOn, type ObjectUse } from './idiom.js';

/** These read own enumerable properties and have types that do not depend on the argument's. */
const READS_MEMBERS_ALONE = /^(Object\.keys|JSON\.stringify)$/;

/** Puts another expression in place of the object, as `Color.members` for `Color`. */
export function withSuffix(reference: ts.Node, suffix: string): Finding {
  const { parent } = reference;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === reference;
  const text = isShorthand ? `: ${reference.getText()}${suffix}` : suffix;
  return { rewrite: rewriteAt(reference, () => [insert(reference.end, text)]) };
}

/** The plain record, which has no helpers. For a string enum it is what the native object was. */
export const asMembers = (reference: ts.Node): Finding => withSuffix(reference, '.members');

/** Any use that no idiom recognises. */
export function wholeObject({ subject, reference, object }: ObjectUse): Finding {
  if (subject.hasReverseMappings) return { obstacle: obstacles.reverseMappings(reference) };
  const seesNoHelper =
    READS_MEMBERS_ALONE.test(calleeOn(object)) ||
    ts.isForInStatement(object.parent) ||
    ts.isSpreadAssignment(object.parent);
  return seesNoHelper ? STAYS : asMembers(reference);
}
