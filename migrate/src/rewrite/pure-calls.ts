import ts from 'typescript';
import type { Member } from '../model.js';
import type { Conversion } from './conversion.js';
import { isAsserted, keepsInitializer } from './rewrite-members.js';

/** What stands before a call, where the project's bundler would otherwise keep an unused enum. */
export const pureMark = ({ file }: Conversion): string =>
  file.shipping.needsPureMarks ? '/* @__PURE__ */ ' : '';

/**
 * Whether a member's new value reads a property or computes something. esbuild keeps such an
 * argument even if the call is marked as pure.
 */
function mayHaveEffect(member: Member, { subject, form }: Conversion): boolean {
  if (member.inputs.length === 0 || ts.isIdentifier(member.node.initializer!)) return false;
  return keepsInitializer(member, form, subject) ? form === 'plain' : isAsserted(member, subject);
}

/** The text before and after the arguments of `defineEnum`. */
export function callAround(conversion: Conversion): [string, string] {
  const [mark, callee] = [pureMark(conversion), conversion.library('defineEnum')];
  return mark && conversion.subject.members.some((member) => mayHaveEffect(member, conversion))
    ? [`${mark}(() => ${callee}(`, '))()']
    : [`${mark}${callee}(`, ')'];
}
