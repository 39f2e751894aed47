import { ts } from 'ts-morph';
import { replace } from '../../edits.js';
import { walk, withoutWrappers } from '../../syntax.js';
import { rewriteAt } from '../finding.js';
import type { Idiom, ObjectUse } from './idiom.js';
import { kindOfKey } from './key-kind.js';
import { keyedUseOf } from './keyed-access.js';
import { asMembers } from './whole-object.js';

const NOTE =
  'A lookup by name also accepted the text of a number, such as "0", and gave a name for it. It now misses.';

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

  const choice = test.parent;
  const isExpression =
    ts.isConditionalExpression(choice) && choice.condition === test && ts.isIdentifier(key);
  if (
    isExpression &&
    isLookupByName(choice.whenTrue, key, use) &&
    choice.whenFalse.getText() === 'undefined'
  ) {
    const edit = replace(
      choice.getStart(),
      choice.end,
      `${use.reference.getText()}.fromKey(${key.text})`,
    );
    return { note: NOTE, rewrite: rewriteAt(test, () => [edit]), covers: choice };
  }

  let isByName = false;
  walk(
    ts.findAncestor(test, ts.isFunctionLike) ?? ts.findAncestor(test, ts.isStatement)!,
    (node) => {
      isByName ||= isLookupByName(node, key, use);
    },
  );
  return isByName ? { ...asMembers(use.reference), note: NOTE } : undefined;
};
