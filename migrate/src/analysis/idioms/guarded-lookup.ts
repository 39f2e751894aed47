import ts from 'typescript';
import { walk, withoutWrappers } from '../../syntax.js';
import { rewriteAt } from '../finding.js';
import { replaceKeepingComments } from '../keep-comments.js';
import type { Idiom, ObjectUse } from './idiom.js';
import { alternativesOf, isOfKind, kindOfKey } from './key-kind.js';
import { BY_NAME_NOTE, keyedUseOf } from './keyed-access.js';
import { asMembers } from './whole-object.js';

/** `Day[text as keyof typeof Day]`, with this very key. */
function isLookupByName(
  node: ts.Node,
  key: ts.Expression,
  { subject, reference, file }: ObjectUse,
): boolean {
  return (
    ts.isElementAccessExpression(node) &&
    node.expression.getText() === reference.getText() &&
    withoutWrappers(node.argumentExpression).getText() === key.getText() &&
    kindOfKey(node.argumentExpression, subject, file.checker) === 'claimed name'
  );
}

/** `text in Day`, where a lookup of `text` by name shows what is meant, and it is no number. */
export const guardedLookup: Idiom = (use) => {
  const keyed = use.subject.hasReverseMappings ? keyedUseOf(use) : undefined;
  if (keyed?.kind !== 'unclear' || !ts.isBinaryExpression(keyed.node)) return undefined;
  const { node: test, key } = keyed;

  if (
    !alternativesOf(key, use.file.checker).every((type) => isOfKind(type, ts.TypeFlags.StringLike))
  )
    return undefined;

  const choice = test.parent;
  const isExpression =
    ts.isConditionalExpression(choice) && choice.condition === test && ts.isIdentifier(key);
  if (
    isExpression &&
    isLookupByName(choice.whenTrue, key, use) &&
    choice.whenFalse.getText() === 'undefined'
  ) {
    const edit = replaceKeepingComments(choice, `${use.reference.getText()}.fromKey(${key.text})`);
    return { note: BY_NAME_NOTE, rewrites: [rewriteAt(test, [edit])], covers: choice };
  }

  let isByName = false;
  walk(
    ts.findAncestor(test, ts.isFunctionLike) ?? ts.findAncestor(test, ts.isStatement)!,
    (node) => {
      isByName ||= isLookupByName(node, key, use);
    },
  );
  return isByName ? { ...asMembers(use.reference), note: BY_NAME_NOTE } : undefined;
};
