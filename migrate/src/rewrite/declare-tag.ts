import ts from 'typescript';
import { isShared } from '../analysis/visibility.js';
import { insert, type Edit } from '../edits.js';
import { hasFlag, isModuleLevel } from '../syntax.js';
import type { Conversion } from './conversion.js';
import { bodyOf, docCommentOf, sharedTags } from './declaration-layout.js';
import { aboveStatement, indentAt, lineBreakAt } from './layout.js';
import { rewriteMembers } from './rewrite-members.js';

const exportsSomething = (statement: ts.Statement): boolean =>
  hasFlag(statement, ts.ModifierFlags.Export) || ts.isExportDeclaration(statement);

/**
 * Writes the tag, which is a `declare enum` with the original body. A declared enum cannot stand
 * inside a function, so it then goes above the function.
 */
export function declareTag({ subject, form, tag, needsType, file, style }: Conversion): Edit {
  const { declaration } = subject;
  const { sourceFile } = file;
  const at = aboveStatement(ts.findAncestor(declaration, isModuleLevel) ?? declaration);
  const from = indentAt(sourceFile, declaration.getStart());
  const to = indentAt(sourceFile, at);
  const body = bodyOf(declaration, rewriteMembers(subject, 'mirror', style));
  // Indentation within a template literal is part of a value.
  const canDedent = subject.members.every(({ node }) => !/`[^`]*[\r\n]/.test(node.getText()));
  const moved = canDedent && from ? body.replace(new RegExp(`(?<=[\r\n])${from}`, 'g'), to) : body;
  // The tag is exported with its enum, so that other files' declarations can name a member's type.
  // It is also exported if no alias names it, since lint rules would then take it for unused.
  const isOtherwiseUnused =
    !needsType && !file.component && sourceFile.statements.some(exportsSomething);
  const modifier = isShared(subject) || isOtherwiseUnused ? 'export ' : '';
  const lineBreak = lineBreakAt(sourceFile, at);
  const gap = isModuleLevel(declaration) ? '' : lineBreak;
  // The tag repeats doc tags such as @internal. It leaves out @deprecated, because the constant
  // would then count as a use of something deprecated.
  const comment = docCommentOf(sharedTags(declaration).filter((shared) => shared !== '@deprecated'))
    .map((line) => line + lineBreak + to)
    .join('');
  // `const` keeps a tag from being used as a value. The object form cannot use `const`, because a
  // const enum forbids `E[0]`.
  const keywords = form === 'mirror' ? 'declare const enum' : 'declare enum';
  const [outer, inner] = tag.split('.');
  const text = inner
    ? `declare namespace ${outer} { enum ${inner}${moved} }`
    : `${keywords} ${tag}${moved}`;
  return insert(at, `${comment}${modifier}${text}${gap}${lineBreak}${to}`);
}
