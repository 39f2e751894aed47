import ts from 'typescript';
import type { Member, NativeEnum } from '../model.js';
import type { FileContext } from './file-context.js';
import { isAsserted, keepsInitializer } from './rewrite-members.js';

/** What stands before a call, where the project's bundler would otherwise keep an unused enum. */
export const pureMark = ({ file }: FileContext): string =>
  file.shipping.needsPureMarks ? '/* @__PURE__ */ ' : '';

/**
 * Whether a member's new value reads a property or computes something. esbuild keeps such an
 * argument even if the call is marked as pure.
 */
function mayHaveEffect(member: Member, subject: NativeEnum, { form }: FileContext): boolean {
  if (member.inputs.length === 0 || ts.isIdentifier(member.node.initializer!)) return false;
  return keepsInitializer(member, form, subject) ? form === 'plain' : isAsserted(member, subject);
}

/** The text before and after the arguments of `defineEnum`. */
export function callAround(subject: NativeEnum, context: FileContext): [string, string] {
  const [mark, callee] = [pureMark(context), context.library('defineEnum')];
  return mark && subject.members.some((member) => mayHaveEffect(member, subject, context))
    ? [`${mark}(() => ${callee}(`, '))()']
    : [`${mark}${callee}(`, ')'];
}
