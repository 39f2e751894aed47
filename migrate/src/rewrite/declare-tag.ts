import ts from 'typescript';
import { isShared } from '../analysis/visibility.js';
import { insert, type Edit } from '../edits.js';
import { hasFlag, isModuleLevel } from '../syntax.js';
import { bodyOf, docCommentOf, sharedTags } from './declaration-layout.js';
import type { Conversion, FileContext } from './file-context.js';
import { aboveStatement, indentAt, lineBreakAt } from './layout.js';
import { rewriteMembers } from './rewrite-members.js';

const exportsSomething = (statement: ts.Statement): boolean =>
  hasFlag(statement, ts.ModifierFlags.Export) || ts.isExportDeclaration(statement);

/** Writes the tag: a declared enum with the original body. That cannot stand in a function, so it goes above one. */
export function declareTag({ subject, tag, needsType }: Conversion, context: FileContext): Edit {
  const { declaration } = subject;
  const { sourceFile } = context.file;
  const at = aboveStatement(ts.findAncestor(declaration, isModuleLevel) ?? declaration);
  const from = indentAt(sourceFile, declaration.getStart());
  const to = indentAt(sourceFile, at);
  const body = bodyOf(declaration, rewriteMembers(subject, 'mirror', context.style));
  // Indentation within a template literal is part of a value.
  const canDedent = subject.members.every(({ node }) => !/`[^`]*[\r\n]/.test(node.getText()));
  const moved = canDedent && from ? body.replace(new RegExp(`(?<=[\r\n])${from}`, 'g'), to) : body;
  // The tag is exported with its enum, so that other files' declarations can name a member's type.
  // It is also exported if no alias names it, since lint rules would then take it for unused.
  const isOtherwiseUnused =
    !needsType && !context.file.component && sourceFile.statements.some(exportsSomething);
  const modifier = isShared(subject) || isOtherwiseUnused ? 'export ' : '';
  const lineBreak = lineBreakAt(sourceFile, at);
  const gap = isModuleLevel(declaration) ? '' : lineBreak;
  // It repeats tags such as @internal, but not @deprecated, since the constant uses it.
  const comment = docCommentOf(sharedTags(declaration).filter((shared) => shared !== '@deprecated'))
    .map((line) => line + lineBreak + to)
    .join('');
  // `const` keeps a tag from being used as a value. The object form cannot have it, since it forbids `E[0]`.
  const keywords = context.form === 'mirror' ? 'declare const enum' : 'declare enum';
  const [outer, inner] = tag.split('.');
  const text = inner
    ? `declare namespace ${outer} { enum ${inner}${moved} }`
    : `${keywords} ${tag}${moved}`;
  return insert(at, `${comment}${modifier}${text}${gap}${lineBreak}${to}`);
}
