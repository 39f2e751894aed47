import { ts } from 'ts-morph';
import type { NativeEnum, Use } from '../model.js';
import { isJavaScript } from '../syntax.js';
import { insert, replace, type Edit } from './edits.js';
import type { FileContext } from './file-context.js';
import { canAliasMember } from './member-types.js';

export const changesItsLine = (use: Use, subject: NativeEnum): boolean =>
  use.kind !== 'member-type' || !canAliasMember(subject, use.member);

function rewriteKeyof(node: ts.TypeOperatorNode, name: ts.Node, context: FileContext): Edit[] {
  if (!context.takesTypeImport) return [insert(name.end, '.members')];
  const gap = node.getSourceFile().text.slice(node.type.pos, node.type.getStart());
  const comments = gap.trim() && gap.trimStart();
  return [
    replace(node.getStart(), node.type.getStart(), `${context.library('EnumKey')}<${comments}`),
    insert(node.end, '>'),
  ];
}

function handlesUndefined(lookup: ts.Node): boolean {
  const { parent } = lookup;
  return (
    ts.isNonNullExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    (ts.isPropertyAccessExpression(parent) && !!parent.questionDotToken) ||
    (ts.isBinaryExpression(parent) &&
      parent.left === lookup &&
      /^(\?\?|\|\||[!=]==?)$/.test(parent.operatorToken.getText()))
  );
}

/** Whether the lookup decides the type of something that can be assigned other text later. */
function typesAVariable({ parent }: ts.Node): boolean {
  const isDeclaration =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent);
  return isDeclaration && !parent.type && !(ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const);
}

/** A native lookup is typed `string` even where it can miss. This keeps its callers compiling. */
function assertionAfter(lookup: ts.Node, certain: boolean, { file }: FileContext): string {
  if (isJavaScript(file.sourceFile)) return '';
  const admitsMiss = file.options.noUncheckedIndexedAccess;
  if (typesAVariable(lookup)) return admitsMiss ? ' as string | undefined' : ' as string';
  return certain || admitsMiss || handlesUndefined(lookup) ? '' : '!';
}

function rewriteReverseLookup(node: ts.ElementAccessExpression, assertion: string): Edit[] {
  const bracket = node.argumentExpression.pos - 1;
  return [
    replace(bracket, bracket + 1, node.questionDotToken ? 'byValue(' : '.byValue('),
    replace(node.end - 1, node.end, `)${assertion}`),
  ];
}

export function rewriteUse(use: Use, context: FileContext): Edit[] {
  const start = use.node.getStart();
  const { end, parent } = use.node;
  switch (use.kind) {
    case 'member-type':
      return [insert(start, 'typeof ')];
    case 'keyof':
      return rewriteKeyof(use.node, use.name, context);
    case 'whole-object': {
      const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === use.node;
      return [insert(end, `${isShorthand ? `: ${use.node.getText()}` : ''}.members`)];
    }
    case 'value-test':
      return [
        insert(start, `${use.node.right.getText()}.has(`),
        replace(use.node.left.end, end, `)${commentsAroundOperator(use.node)}`),
      ];
    case 'reverse-lookup':
      return rewriteReverseLookup(use.node, assertionAfter(use.node, use.certain, context));
  }
}

function commentsAroundOperator({ operatorToken, right }: ts.BinaryExpression): string {
  const trivia = [operatorToken, right]
    .map((node) => node.getFullText().slice(0, node.getLeadingTriviaWidth()))
    .join('');
  return trivia.trim() && trivia;
}
