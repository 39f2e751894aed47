import ts from 'typescript';
import { HELPER_NAMES } from '../check-declaration.js';
import { keyReadBy, keyReadFrom } from '../escapes/bindings.js';
import { STAYS } from '../finding.js';
import { wideningOf } from '../widening.js';
import { isMemberName, memberAccessOf, type BareUse, type Idiom } from './idiom.js';

/** A member, or a key that is as absent afterwards as before. A merged namespace's export is one. */
function meansTheSame(key: string | undefined, { subject }: BareUse): boolean {
  if (key === undefined) return false;
  const isReverse = subject.hasReverseMappings && !Number.isNaN(Number(key));
  return (
    isMemberName(subject, key) || !(isReverse || HELPER_NAMES.has(key) || key in Object.prototype)
  );
}

/** `Color.Red`, `const { Red } = Color` and `typeof Color`, which do at run time what they did. */
export function readsNoHelper(use: BareUse): boolean {
  const { parent } = use.object;
  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name))
    return parent.name.elements.every((element) => meansTheSame(keyReadBy(element), use));
  if (ts.isTypeOfExpression(parent)) return !use.subject.isConst;
  return meansTheSame(keyReadFrom(use.object), use);
}

export const memberAccess: Idiom = (use) => {
  const access = memberAccessOf(use);
  if (access) return { adjustment: wideningOf(access, use) };
  return readsNoHelper(use) ? STAYS : undefined;
};
