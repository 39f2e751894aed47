import ts from 'typescript';
import { insert, replace, textWith, type Edit } from '../edits.js';
import type { Form, Member, NativeEnum } from '../model.js';
import { asOperand, spellValue, type Style } from '../style.js';
import { contains, isAmbient, isModuleLevel } from '../syntax.js';

function isLiteral(expression: ts.Expression): boolean {
  const isNegative =
    ts.isPrefixUnaryExpression(expression) && expression.operator === ts.SyntaxKind.MinusToken;
  return isNegative
    ? ts.isNumericLiteral(expression.operand) && Number(expression.operand.text) !== 0
    : ts.isStringLiteralLike(expression) || ts.isNumericLiteral(expression);
}

/** Whether a member's expression means the same in the new declaration. If not, its value stands in. */
export function keepsInitializer(member: Member, form: Form, { traits }: NativeEnum): boolean {
  const { initializer, parent: home } = member.node;
  if (!initializer || member.value === undefined) return member.value === undefined;
  if (isLiteral(initializer)) return true;

  const isForeign = member.inputs.some(({ declaration }) => !contains(home, declaration));
  if (isForeign && traits.has('reads nothing')) return false;
  if (form !== 'plain') {
    // A declared enum can read its own members, and constants. It cannot read an enum that became
    // an object.
    return member.inputs.every(({ node, declaration }) =>
      ts.isEnumMember(declaration)
        ? declaration.parent === home && ts.isIdentifier(node)
        : ts.isVariableDeclaration(declaration) && isModuleLevel(home),
    );
  }
  // The compiler inlined these inputs. An object literal reads them at run time, so they must
  // already exist.
  const existsInTime = (declaration: ts.Node): boolean =>
    !contains(home, declaration) &&
    !isAmbient(declaration) &&
    (!traits.has('reads no other module') || declaration.getSourceFile() === home.getSourceFile());
  return member.keepsLiteralType && member.inputs.every((input) => existsInTime(input.declaration));
}

/** A member's value as a literal, spelt as it was if it was one. */
export function literalOf({ node, value }: Member, style: Style): string {
  const { initializer } = node;
  return initializer && isLiteral(initializer) ? initializer.getText() : spellValue(value, style);
}

/** Whether a member is written as `(BASE + 1) as 9`. That keeps the last use of an import or a constant. */
export const isAsserted = (member: Member, { traits }: NativeEnum): boolean =>
  member.isLastReader &&
  !traits.has('reads no other module') &&
  !traits.has('reads nothing') &&
  member.value !== undefined &&
  member.inputs.every(({ declaration }) => !isAmbient(declaration));

/** Whether a member is written as `1 as typeof Other.A`. That keeps the last use of an import, and loads nothing. */
const isTypedByInput = ({ isLastReader, node }: Member, { traits }: NativeEnum): boolean =>
  isLastReader &&
  traits.has('reads no other module') &&
  !traits.has('reads nothing') &&
  ts.isPropertyAccessExpression(node.initializer!);

/** What a member's value is written as in an object. */
function valueTextOf(member: Member, subject: NativeEnum, style: Style): string {
  const { initializer } = member.node;
  if (isTypedByInput(member, subject))
    return `${literalOf(member, style)} as typeof ${initializer!.getText()}`;
  if (!initializer || !isAsserted(member, subject)) return literalOf(member, style);
  const own = member.inputs.flatMap(({ node, declaration }) => {
    const sibling = subject.members.find((each) => each.node === declaration);
    return sibling
      ? replace(node.getStart(), node.end, asOperand(spellValue(sibling.value, style)))
      : [];
  });
  return `(${textWith(initializer, own)}) as ${spellValue(member.value, style)}`;
}

/** `A = 1` becomes `A: 1`. Values that were aligned stay so, and comments stay where they are. */
function equalsToColon({ name }: ts.EnumMember, initializer: ts.Expression): Edit {
  const equals = initializer.pos - 1;
  const gap = name.getSourceFile().text.slice(name.end, equals);
  if (!/^[ \t]*$/.test(gap)) return replace(equals, equals + 1, ':');
  return replace(name.end, equals + 1, gap.length > 1 ? `:${gap}` : ':');
}

/** The edits that make an enum's body an object literal, or the body of a declared enum. */
export function rewriteMembers(subject: NativeEnum, form: Form, style: Style): Edit[] {
  return subject.members.flatMap((member) => {
    const { node, value } = member;
    const { initializer } = node;
    // In a declared enum, a member without a value counts as computed.
    if (value === undefined) return [replace(node.name.end, node.end, '')];
    const literal = spellValue(value, style);
    if (!initializer) return [insert(node.end, (form === 'plain' ? ': ' : ' = ') + literal)];

    const edits = form === 'plain' ? [equalsToColon(node, initializer)] : [];
    if (keepsInitializer(member, form, subject)) return edits;
    const expression = initializer.getText().replaceAll('*/', '* /');
    const text =
      form === 'plain' && (isAsserted(member, subject) || isTypedByInput(member, subject))
        ? valueTextOf(member, subject, style)
        : `${literal} /* ${expression} */`;
    return [...edits, replace(initializer.getStart(), initializer.end, text)];
  });
}

/** A member's value in a form with a tag. If the tag keeps the expression, a literal is enough here. */
export const taggedValueOf = (member: Member, subject: NativeEnum, style: Style): string =>
  keepsInitializer(member, 'mirror', subject)
    ? literalOf(member, style)
    : valueTextOf(member, subject, style);
