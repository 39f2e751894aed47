import ts from 'typescript';
import { insert, replace } from '../../edits.js';
import {
  fileNameOf,
  hasFlag,
  isConstant,
  isIdentifierName,
  keyReadBy,
  keyReadFrom,
  type Slot,
} from '../../syntax.js';
import { HELPER_NAMES } from '../check-declaration.js';
import { rewriteAt, rewriting, STAYS } from '../finding.js';
import { wideningOf } from '../widening.js';
import { isMemberName, memberAccessOf, type BareUse, type Idiom } from './idiom.js';

/**
 * Whether reading this key gives the same result after the conversion. It does if the key is a
 * member, or if it is neither a helper nor a reverse mapping.
 */
function meansTheSame(key: string | undefined, { subject }: BareUse): boolean {
  if (key === undefined) return false;
  const isReverse = subject.hasReverseMappings && !Number.isNaN(Number(key));
  return (
    isMemberName(subject, key) || !(isReverse || HELPER_NAMES.has(key) || key in Object.prototype)
  );
}

/** `Color.Red`, `const { Red } = Color` and `typeof Color`, all of which behave as before. */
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

/** `typeof Color.Red` for `Color.Red`. If the name cannot follow a dot, it gives the whole enum's type. */
function memberTypeOf(access: ts.AccessExpression): string {
  const [name, member] = [access.expression.getText(), keyReadBy(access)!];
  return isIdentifierName(member) ? `typeof ${name}.${member}` : name;
}

/** `Kind.A as const`, which only a native enum allows. A plain member does not widen anyway. */
export const asConst: Idiom = (use) => {
  const access = memberAccessOf(use);
  const assertion = access?.parent;
  if (!access || !assertion || !ts.isAssertionExpression(assertion)) return undefined;
  const { type } = assertion;
  if (!ts.isConstTypeReference(type)) return undefined;
  const removal = ts.isAsExpression(assertion)
    ? replace(access.end, assertion.end, '')
    : replace(assertion.getStart(), access.getStart(), '');
  const exactType = replace(type.getStart(), type.end, memberTypeOf(access));
  return {
    rewrites: [
      rewriteAt(assertion, [removal], { forms: ['plain'] }),
      rewriteAt(assertion, [exactType], { forms: ['mirror', 'object'] }),
    ],
  };
};

const isPublicConstant = (node: ts.Node): node is Slot =>
  ts.isPropertyDeclaration(node)
    ? hasFlag(node, ts.ModifierFlags.Readonly) && !hasFlag(node, ts.ModifierFlags.Private)
    : isConstant(node) && hasFlag(node, ts.ModifierFlags.Export);

/**
 * `export const first = Color.Red` gets an annotation. Without one, the compiler emits a
 * declaration that names the tag and does not import it.
 */
export const exportedMember: Idiom = (use) => {
  const access = memberAccessOf(use);
  const { file, subject } = use;
  if (!access || !file.hasDeclarations || !file.isTyped) return undefined;
  const { parent } = access;
  const isElsewhere = fileNameOf(access) !== fileNameOf(subject.declaration);
  if (!isElsewhere || !isPublicConstant(parent) || parent.type) return undefined;
  const annotation = insert(parent.name.end, `: ${memberTypeOf(access)}`);
  return rewriting(parent, [annotation], { forms: ['mirror', 'object'] });
};
