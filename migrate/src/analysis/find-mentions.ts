import ts from 'typescript';
import { groupBy } from '../group-by.js';
import type { Workspace } from '../project/workspace.js';
import { resolveName } from '../symbols.js';
import { holdsLoadedModule, lastNameOf, walk } from '../syntax.js';
import { isAlias, type Alias } from './aliases.js';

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

const isName = (node: ts.Node): node is ts.MemberName | ts.StringLiteralLike =>
  ts.isMemberName(node) ||
  (ts.isStringLiteralLike(node) && ts.isElementAccessExpression(node.parent));

/**
 * Every mention of these names and their aliases, of anything renamed and of any namespace.
 * It reads the project twice, however many names there are.
 */
export function findMentions({ files }: Workspace, names: Iterable<string>): Mention[] {
  const wanted = new Set(names).add('default');
  const aliases: Alias[] = [];
  for (const { sourceFile } of files.values()) {
    walk(sourceFile, (node) => {
      const name = newNameGivenBy(node);
      if (name && ts.isIdentifier(name)) wanted.add(name.text);
      if (isAlias(node)) aliases.push(node);
    });
  }
  const aliasesByTarget = groupBy(aliases, ({ initializer }) => lastNameOf(initializer)?.text);
  for (const name of wanted) {
    for (const alias of aliasesByTarget.get(name) ?? []) wanted.add(alias.name.text);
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
