import { ts } from 'ts-morph';
import type { NativeEnum } from '../model.js';
import { isModuleLevel } from '../syntax.js';

function isKeyword(name: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, name);
  return scanner.scan() !== ts.SyntaxKind.Identifier;
}

/** Whether a namespace can make `Color.Red` a type: not in a function, and not for `Kind.string`. */
export const canAliasMember = ({ declaration }: NativeEnum, member: string): boolean =>
  isModuleLevel(declaration) && !isKeyword(member);

/** The members that are used as types and get an alias, in declaration order. */
export function aliasedMembers(subject: NativeEnum): string[] {
  const used = new Set(subject.memberTypes.map(({ member }) => member));
  return subject.members.map(({ name }) => name).filter((name) => used.has(name));
}
