import ts from 'typescript';
import { applyEdits, insert, type Edit } from '../edits.js';
import type { NativeEnum } from '../model.js';
import type { Layout } from './declaration-layout.js';
import type { FileContext } from './file-context.js';
import { freeName, namesIn } from './free-names.js';
import { aboveStatement } from './layout.js';
import { rewriteMembers } from './rewrite-members.js';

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
  const edits = rewriteMembers(subject, 'plain', context.style, context.isInCycle);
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
