import { insert, inTextOrder, type Edit } from '../edits.js';
import { freeName, namesIn } from '../free-names.js';
import { spellValue } from '../style.js';
import type { Conversion } from './conversion.js';
import { bodyOf } from './declaration-layout.js';
import { aboveStatement } from './layout.js';
import { keepsInitializer, rewriteMembers } from './rewrite-members.js';

/** `httpCodeMembers`, for `HttpCode`, `HTTPCode` and `HTTP_CODE`. */
export function membersNameOf({ subject: { name }, file }: Conversion): string {
  const words = name.split(/_+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).filter(Boolean);
  const wanted = [...words, 'members']
    .map((word) => word.toLowerCase())
    .map((word, index) => (index === 0 ? word : word[0]!.toUpperCase() + word.slice(1)))
    .join('');
  return freeName(wanted, namesIn(file.sourceFile));
}

/** Puts the members in a constant of their own above the enum, so that an annotation can name their type. */
export function declareMembers(name: string, { subject, style, layout }: Conversion): Edit {
  const { declaration } = subject;
  // `isolatedDeclarations` does not look up the type of what a member refers to.
  const assertions = subject.members
    .filter((member) => member.inputs.length > 0 && keepsInitializer(member, 'plain', subject))
    .map(({ node, value }) => insert(node.end, ` as ${spellValue(value, style)}`));
  const edits = inTextOrder([...rewriteMembers(subject, 'plain', style), ...assertions]);
  const body = bodyOf(declaration, edits);
  const blankLine = layout.newLine.replace(/[ \t]+$/, '');
  const constant = `const ${name} = ${body.trimStart()} as const${layout.semicolon}`;
  return insert(aboveStatement(declaration), constant + blankLine + layout.newLine);
}
