import { ts } from 'ts-morph';
import type { NativeEnum, Obstacle, Use } from '../model.js';
import * as obstacles from '../obstacles.js';
import { withoutWrappers, withWrappers } from '../syntax.js';

/** A change to make, a reason to leave the enum, or nothing where the use can stay as it is. */
type Verdict = Use | Obstacle | undefined;

/** These read own enumerable properties and have types that do not depend on the argument's. */
const READS_MEMBERS_ALONE = /^(Object\.keys|JSON\.stringify)$/;
const CHANGES_FIRST_ARGUMENT =
  /^(Object|Reflect)\.(assign|definePropert(y|ies)|deleteProperty|set|setPrototypeOf)$/;

const isMemberName = ({ members }: NativeEnum, name: string): boolean =>
  members.some((member) => member.name === name);

function isWrittenTo(access: ts.Node): boolean {
  const target = withWrappers(access);
  const { parent } = target;
  // In a destructuring assignment, the literal around the target is what stands on the left.
  const isInLiteral =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isPropertyAssignment(parent);
  if (isInLiteral) return isWrittenTo(parent);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === target;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    const assigns = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
    return assigns && parent.left === target;
  }
  return (
    ts.isDeleteExpression(parent) ||
    ts.isPostfixUnaryExpression(parent) ||
    (ts.isPrefixUnaryExpression(parent) && /^(\+\+|--)/.test(parent.getText()))
  );
}

function alternativesOf(expression: ts.Expression, checker: ts.TypeChecker): readonly ts.Type[] {
  const type = checker.getTypeAtLocation(expression);
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types : [known];
}

const isOfKind = (type: ts.Type, flags: ts.TypeFlags): boolean =>
  type.isIntersection() ? type.types.some((part) => isOfKind(part, flags)) : !!(type.flags & flags);

/** `claimed name` is a key that only a type assertion makes a name: at run time it may be any text. */
type KeyKind = 'name' | 'claimed name' | 'member' | 'number' | 'unclear';

function kindOfKey(key: ts.Expression, subject: NativeEnum, checker: ts.TypeChecker): KeyKind {
  const bare = withoutWrappers(key);
  if (ts.isBinaryExpression(key) && key.operatorToken.kind === ts.SyntaxKind.CommaToken) {
    return 'unclear';
  }
  const claimed = alternativesOf(key, checker);
  const actual = alternativesOf(bare, checker);
  const isName = (type: ts.Type): boolean =>
    type.isStringLiteral() && isMemberName(subject, type.value);
  const mayBe = (flags: ts.TypeFlags): boolean => actual.some((type) => isOfKind(type, flags));

  if (actual.every(isName)) return 'name';
  if (claimed.every(isName)) return mayBe(ts.TypeFlags.NumberLike) ? 'unclear' : 'claimed name';
  if (!claimed.every((type) => isOfKind(type, ts.TypeFlags.NumberLike))) return 'unclear';
  if (mayBe(ts.TypeFlags.StringLike)) return 'unclear';
  const values = new Set(subject.members.map(({ value }) => value));
  const isMember = claimed.every((type) => type.isNumberLiteral() && values.has(type.value));
  return isMember ? 'member' : 'number';
}

function sharesNumbers({ members }: NativeEnum): boolean {
  const numbers = members.map(({ value }) => value).filter((value) => typeof value === 'number');
  return new Set(numbers).size < numbers.length;
}

/** `Color[key]` and `key in Color`. */
function classifyKeyed(
  use: ts.ElementAccessExpression | ts.BinaryExpression,
  reference: ts.Node,
  subject: NativeEnum,
  checker: ts.TypeChecker,
): Verdict {
  const key = ts.isBinaryExpression(use) ? use.left : use.argumentExpression;
  const kind = kindOfKey(key, subject, checker);
  if (kind === 'name') return undefined;
  // Text such as "values" must stay a miss, and not find a helper.
  if (kind === 'claimed name' || !subject.hasReverseMappings) {
    return { kind: 'whole-object', node: reference };
  }
  if (kind === 'unclear') return obstacles.unclearKey(key);
  if (ts.isBinaryExpression(use)) return { kind: 'value-test', node: use };
  if (sharesNumbers(subject)) return obstacles.sharedReverseLookup(use);
  return { kind: 'reverse-lookup', node: use, certain: kind === 'member' };
}

function destructuresMembers(node: ts.Node, subject: NativeEnum): boolean {
  if (!ts.isVariableDeclaration(node) || !ts.isObjectBindingPattern(node.name)) return false;
  return node.name.elements.every(({ dotDotDotToken, propertyName, name }) => {
    const key = propertyName ?? name;
    const isPlain = !dotDotDotToken && (ts.isIdentifier(key) || ts.isStringLiteral(key));
    return isPlain && isMemberName(subject, key.text);
  });
}

/** What becomes of an expression whose value is the enum's object. */
export function classifyValueUse(
  reference: ts.Node,
  subject: NativeEnum,
  checker: ts.TypeChecker,
): Verdict {
  const object = withWrappers(reference);
  const { parent } = object;

  if (ts.isPropertyAccessExpression(parent)) {
    if (isWrittenTo(parent)) return obstacles.mutated(parent);
    if (isMemberName(subject, parent.name.text)) return undefined;
  }
  if (ts.isElementAccessExpression(parent) && parent.expression === object) {
    if (isWrittenTo(parent)) return obstacles.mutated(parent);
    return classifyKeyed(parent, reference, subject, checker);
  }
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword) {
    if (parent.right === object) return classifyKeyed(parent, reference, subject, checker);
  }
  if (ts.isTypeOfExpression(parent) || destructuresMembers(parent, subject)) return undefined;

  const isFirstArgument = ts.isCallExpression(parent) && parent.arguments[0] === object;
  const callee = isFirstArgument ? parent.expression.getText() : '';
  if (CHANGES_FIRST_ARGUMENT.test(callee)) return obstacles.mutated(parent);
  if (subject.hasReverseMappings) return obstacles.reverseMappings(reference);

  const seesNoHelper =
    READS_MEMBERS_ALONE.test(callee) ||
    ts.isForInStatement(parent) ||
    ts.isSpreadAssignment(parent);
  return seesNoHelper ? undefined : { kind: 'whole-object', node: reference };
}
