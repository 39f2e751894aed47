import { ts } from 'ts-morph';
import type { ProjectFile } from '../project/workspace.js';
import type { Mention } from './find-mentions.js';

/** The names that a file declares globally. A module has none. */
export function globalNamesOf(file: ts.SourceFile): string[] {
  if (ts.isExternalModule(file)) return [];
  return file.statements
    .flatMap((statement): readonly ts.Node[] =>
      ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
    )
    .flatMap((declaration) => {
      const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
      return name && ts.isIdentifier(name) ? [name.text] : [];
    });
}

/** For each script that shares a declaration with another file, one place that shows it. */
export function findSharedScripts(mentions: readonly Mention[]): Map<string, ts.Node> {
  const shared = new Map<string, ts.Node>();
  for (const { node, symbol } of mentions) {
    const homes = (symbol.declarations ?? []).map((declaration) => declaration.getSourceFile());
    const files = new Set([node.getSourceFile(), ...homes].map(({ fileName }) => fileName));
    if (files.size === 1) continue;
    for (const home of homes) {
      if (!ts.isExternalModule(home) && !shared.has(home.fileName)) shared.set(home.fileName, node);
    }
  }
  return shared;
}

/** Whether a script's output is meant to run without a module loader. */
export const runsWithoutModules = ({ options }: ProjectFile): boolean =>
  !!options.outFile || options.module === ts.ModuleKind.None;
