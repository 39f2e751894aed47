import ts from 'typescript';
import * as obstacles from '../../obstacles.js';
import { isBinaryWith } from '../../syntax.js';
import { STAYS } from '../finding.js';
import type { Idiom, ObjectUse } from './idiom.js';
import { kindOfKey, type KeyKind } from './key-kind.js';
import { asMembers } from './whole-object.js';

export const NUMBER_TEXT_NOTE =
  "Its lookups by number no longer find the number's text, or a name, that was cast to a number.";

export const BY_NAME_NOTE =
  'A lookup by name also accepted a number or its text, such as "0", and gave a name for it. It now misses.';

/** `Color[key]` or `key in Color`. */
export interface Keyed {
  readonly node: ts.ElementAccessExpression | ts.BinaryExpression;
  readonly key: ts.Expression;
  readonly kind: KeyKind;
}

export function keyedUseOf({ subject, object, file }: ObjectUse): Keyed | undefined {
  const { parent: node } = object;
  let key: ts.Expression | undefined;
  if (ts.isElementAccessExpression(node) && node.expression === object)
    key = node.argumentExpression;
  if (ts.isBinaryExpression(node) && isBinaryWith(node, 'in') && node.right === object)
    key = node.left;
  return key && { node: node as Keyed['node'], key, kind: kindOfKey(key, subject, file.checker) };
}

export const isByNumber = ({ kind }: Keyed, { subject }: ObjectUse): boolean =>
  subject.hasReverseMappings && (kind === 'member' || kind === 'number');

/** `Color[name]` and `name in Color`. */
export const keyedAccess: Idiom = (use) => {
  const keyed = keyedUseOf(use);
  if (!keyed) return undefined;
  if (keyed.kind === 'name') return STAYS;
  // A key such as "values" must still find nothing, and not a helper.
  if (!use.subject.hasReverseMappings) return asMembers(use.reference);
  if (keyed.kind === 'claimed name') return { ...asMembers(use.reference), note: BY_NAME_NOTE };
  return { obstacle: obstacles.unclearKey(keyed.key) };
};
