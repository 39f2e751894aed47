import { ts } from 'ts-morph';
import type { Workspace } from '../project/workspace.js';
import { resolveName } from '../symbols.js';
import { holdsLoadedModule, walk } from '../syntax.js';

export interface Mention {
  /** The name itself: an identifier, or the string in `module['Color']`. */
  readonly node: ts.Node;
  readonly symbol: ts.Symbol;
}

/** The name that a node gives to something from elsewhere, such as `Hue` in `Color as Hue`. */
function newNameGivenBy(node: ts.Node): ts.Node | undefined {
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isBindingElement(node)) {
    return node.propertyName && node.name;
  }
  const namesSomething =
    ts.isImportClause(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isNamespaceImport(node) ||
    ts.isNamespaceExport(node) ||
    ts.isModuleDeclaration(node) ||
    holdsLoadedModule(node);
  return namesSomething ? node.name : undefined;
}

const isName = (node: ts.Node): node is ts.Identifier | ts.StringLiteralLike =>
  ts.isIdentifier(node) ||
  (ts.isStringLiteralLike(node) && ts.isElementAccessExpression(node.parent));

/**
 * Every mention of these names, of anything renamed and of any namespace, with its symbol.
 * It reads the project twice, however many names there are.
 */
export function findMentions({ files }: Workspace, names: Iterable<string>): Mention[] {
  const wanted = new Set(names).add('default');
  for (const { sourceFile } of files.values()) {
    walk(sourceFile, (node) => {
      const name = newNameGivenBy(node);
      if (name && ts.isIdentifier(name)) wanted.add(name.text);
    });
  }

  const mentions: Mention[] = [];
  for (const { sourceFile, checker } of files.values()) {
    walk(sourceFile, (node) => {
      const symbol = isName(node) && wanted.has(node.text) && resolveName(node, checker);
      if (symbol) mentions.push({ node, symbol });
    });
  }
  return mentions;
}
