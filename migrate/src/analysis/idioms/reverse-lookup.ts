import { ts } from 'ts-morph';
import { replace } from '../../edits.js';
import type { NativeEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { ProjectFile } from '../../project/workspace.js';
import { rewriteAt } from '../finding.js';
import type { Idiom } from './idiom.js';
import { isByNumber, keyedUseOf, NUMBER_TEXT_NOTE } from './keyed-access.js';

function sharesNumbers({ members }: NativeEnum): boolean {
  const numbers = members.map(({ value }) => value).filter((value) => typeof value === 'number');
  return new Set(numbers).size < numbers.length;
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
function assertionAfter(lookup: ts.Node, certain: boolean, file: ProjectFile): string {
  if (!file.isTyped) return '';
  const admitsMiss = file.options.noUncheckedIndexedAccess;
  if (typesAVariable(lookup)) return admitsMiss ? ' as string | undefined' : ' as string';
  return certain || admitsMiss || handlesUndefined(lookup) ? '' : '!';
}

/** `Level[code]` becomes `Level.byValue(code)`. */
export const reverseLookup: Idiom = (use) => {
  const keyed = keyedUseOf(use);
  if (!keyed || !ts.isElementAccessExpression(keyed.node) || !isByNumber(keyed, use))
    return undefined;
  const { node, kind } = keyed;
  if (sharesNumbers(use.subject)) return { obstacle: obstacles.sharedReverseLookup(node) };
  const bracket = node.argumentExpression.pos - 1;
  return {
    note: NUMBER_TEXT_NOTE,
    rewrite: rewriteAt(node, () => [
      replace(bracket, bracket + 1, node.questionDotToken ? 'byValue(' : '.byValue('),
      replace(node.end - 1, node.end, `)${assertionAfter(node, kind === 'member', use.file)}`),
    ]),
  };
};
