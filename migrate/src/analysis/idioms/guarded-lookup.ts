import ts from 'typescript';
import { descendantsOf, withoutWrappers } from '../../syntax.js';
import { rewriting } from '../finding.js';
import type { Idiom, ObjectUse } from './idiom.js';
import { replaceKeepingComments } from './keep-comments.js';
import { isText, kindOfKey } from './key-kind.js';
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

/** `text in Day`, where a nearby `Day[text as keyof typeof Day]` shows that a name is meant. */
export const guardedLookup: Idiom = (use) => {
  const keyed = use.subject.hasReverseMappings ? keyedUseOf(use) : undefined;
  if (keyed?.kind !== 'unclear' || !ts.isBinaryExpression(keyed.node)) return undefined;
  const { node: test, key } = keyed;
  if (!isText(key, use.file.checker)) return undefined;

  const choice = test.parent;
  const isWholeChoice =
    ts.isConditionalExpression(choice) &&
    choice.condition === test &&
    isLookupByName(choice.whenTrue, key, use) &&
    choice.whenFalse.getText() === 'undefined';
  if (isWholeChoice && ts.isIdentifier(key)) {
    const edit = replaceKeepingComments(choice, `${use.reference.getText()}.fromKey(${key.text})`);
    return { note: BY_NAME_NOTE, ...rewriting(test, [edit]), covers: choice };
  }

  const scope = ts.findAncestor(test, ts.isFunctionLike) ?? ts.findAncestor(test, ts.isStatement)!;
  const isByName = descendantsOf(scope).some((node) => isLookupByName(node, key, use));
  return isByName ? { ...asMembers(use.reference), note: BY_NAME_NOTE } : undefined;
};
