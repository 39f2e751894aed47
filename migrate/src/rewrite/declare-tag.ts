import ts from 'typescript';
import { isShared } from '../analysis/visibility.js';
import { applyEdits, insert, type Edit } from '../edits.js';
import { hasModifier, isModuleLevel } from '../syntax.js';
import { docCommentOf, sharedTags } from './declaration-layout.js';
import type { Conversion, FileContext } from './file-context.js';
import { aboveStatement, indentAt, lineBreakAt } from './layout.js';
import { rewriteMembers } from './rewrite-members.js';

const exportsSomething = (statement: ts.Statement): boolean =>
  hasModifier(statement, ts.SyntaxKind.ExportKeyword) || ts.isExportDeclaration(statement);

/** The original body under a declared enum, which cannot stand in a function and so goes above it. */
export function declareTag({ subject, tag, needsType }: Conversion, context: FileContext): Edit {
  const { declaration } = subject;
  const { sourceFile } = context.file;
  const at = aboveStatement(ts.findAncestor(declaration, isModuleLevel) ?? declaration);
  const from = indentAt(sourceFile, declaration.getStart());
  const to = indentAt(sourceFile, at);
  const edits = rewriteMembers(subject, 'mirror', context.style);
  const body = applyEdits(sourceFile.text, edits, declaration.name.end, declaration.end);
  // Indentation within a template literal is part of a value.
  const canDedent = subject.members.every(({ node }) => !/`[^`]*[\r\n]/.test(node.getText()));
  const moved = canDedent && from ? body.replace(new RegExp(`(?<=[\r\n])${from}`, 'g'), to) : body;
  // Exported with its enum, or no other file's declarations could name a member's type.
  // Also where no alias names it, since lint rules would take it for unused.
  const isOtherwiseUnused =
    !needsType && !context.file.component && sourceFile.statements.some(exportsSomething);
  const modifier = isShared(subject) || isOtherwiseUnused ? 'export ' : '';
  const lineBreak = lineBreakAt(sourceFile, at);
  const gap = isModuleLevel(declaration) ? '' : lineBreak;
  // Or a trimmed API would show the members through the tag. Our own use of it must not be deprecated.
  const comment = docCommentOf(sharedTags(declaration).filter((shared) => shared !== '@deprecated'))
    .map((line) => line + lineBreak + to)
    .join('');
  // A const enum cannot be used as a value by mistake, but its object's type allows no lookup by number.
  const keywords = context.form === 'mirror' ? 'declare const enum' : 'declare enum';
  const [outer, inner] = tag.split('.');
  const text = inner
    ? `declare namespace ${outer} { enum ${inner}${moved} }`
    : `${keywords} ${tag}${moved}`;
  return insert(at, `${comment}${modifier}${text}${gap}${lineBreak}${to}`);
}
