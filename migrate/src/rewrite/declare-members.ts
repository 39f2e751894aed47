import ts from 'typescript';
import { applyEdits, insert, inTextOrder, type Edit } from '../edits.js';
import type { NativeEnum } from '../model.js';
import type { Layout } from './declaration-layout.js';
import type { FileContext } from './file-context.js';
import { freeName, namesIn } from './free-names.js';
import { aboveStatement } from './layout.js';
import { keepsInitializer, rewriteMembers } from './rewrite-members.js';
import { spellValue } from '../style.js';

/** `httpCodeMembers`, for `HttpCode`, `HTTPCode` and `HTTP_CODE`. */
export function membersNameOf({ name }: NativeEnum, file: ts.SourceFile): string {
  const words = name.split(/_+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).filter(Boolean);
  const wanted = [...words, 'members']
    .map((word) => word.toLowerCase())
    .map((word, index) => (index === 0 ? word : word[0]!.toUpperCase() + word.slice(1)))
    .join('');
  const taken = namesIn(file);
  return freeName(wanted, (each) => taken.has(each));
}

/** The original body as a constant above the enum's comments, whose type an annotation can name. */
export function declareMembers(
  subject: NativeEnum,
  name: string,
  context: FileContext,
  { newLine, semicolon }: Layout,
): Edit {
  const { declaration } = subject;
  const { style } = context;
  // `isolatedDeclarations` does not look up the type of what a member refers to.
  const assertions = subject.members
    .filter((member) => member.inputs.length > 0 && keepsInitializer(member, 'plain', subject))
    .map(({ node, value }) => insert(node.end, ` as ${spellValue(value, style)}`));
  const edits = inTextOrder([...rewriteMembers(subject, 'plain', style), ...assertions]);
  const body = applyEdits(
    context.file.sourceFile.text,
    edits,
    declaration.name.end,
    declaration.end,
  );
  const blankLine = newLine.replace(/[ \t]+$/, '');
  return insert(
    aboveStatement(declaration),
    `const ${name} = ${body.trimStart()} as const${semicolon}${blankLine}${newLine}`,
  );
}
