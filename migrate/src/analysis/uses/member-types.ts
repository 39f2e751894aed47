import ts from 'typescript';
import { insert } from '../../edits.js';
import { FORMS, type DeclaredEnum } from '../../model.js';
import { isModuleLevel } from '../../syntax.js';
import { rewriteAt, type Verdict } from '../finding.js';

function isKeyword(name: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, name);
  return scanner.scan() !== ts.SyntaxKind.Identifier;
}

/** Whether a namespace can make `Color.Red` a type: not in a function, and not for `Kind.string`. */
const canAliasMember = ({ declaration }: DeclaredEnum, member: string): boolean =>
  isModuleLevel(declaration) && !isKeyword(member);

/**
 * `Color.Red` as a type becomes `typeof Color.Red`. Where the line must stay as it is, the member
 * gets an alias in a namespace instead, which common lint rules refuse.
 */
export function classifyMemberType(
  type: ts.TypeNode,
  member: string,
  subject: DeclaredEnum,
  mustStay: boolean,
): Verdict {
  if (mustStay && canAliasMember(subject, member)) return { aliasedMember: member };
  return { rewrites: [rewriteAt(type, [insert(type.getStart(), 'typeof ')], { forms: FORMS })] };
}
