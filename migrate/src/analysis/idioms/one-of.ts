import ts from 'typescript';
import { replace } from '../../edits.js';
import { isMemberType } from '../enum-index.js';
import { rewriting } from '../finding.js';
import { memberAccessOf, methodCallOn, type Idiom } from './idiom.js';
import { alternativesOf } from './key-kind.js';

/** `[State.A, State.B].includes(state)` becomes `isOneOf(state, [State.A, State.B])`. */
export const oneOf: Idiom = (use) => {
  const { subject, reference, file } = use;
  const list = memberAccessOf(use)?.parent;
  if (!list || !ts.isArrayLiteralExpression(list) || !file.takesImport) return undefined;
  const call = methodCallOn(list, 'includes');
  const [member, ...rest] = call?.arguments ?? [];
  const isOfMembers = list.elements.every(
    (item) =>
      ts.isPropertyAccessExpression(item) && item.expression.getText() === reference.getText(),
  );
  if (!call || !member || rest.length > 0 || !isOfMembers) return undefined;

  const types = list.elements.map((item) => file.checker.getTypeAtLocation(item));
  const listed = new Set(types.map((type) => type.isLiteral() && type.value));
  const alternatives = alternativesOf(member, file.checker);
  const compilesAsItIs = alternatives.every((type) => type.isLiteral() && listed.has(type.value));
  if (compilesAsItIs || !alternatives.every((type) => isMemberType(type, subject)))
    return undefined;

  const edits = [
    { ...replace(call.getStart(), call.arguments.pos, '('), imports: 'isOneOf' } as const,
    replace(member.end, member.end, `, ${list.getText()}`),
  ];
  return { ...rewriting(call, edits, { forms: ['plain'] }), covers: list };
};
