import ts from 'typescript';
import type { ProjectFile } from '../project/workspace.js';
import { namesDeclaredBy } from '../syntax.js';
import type { Mention } from './find-mentions.js';

/** The names that a file declares globally. A module has none. */
export const globalNamesOf = (file: ts.SourceFile): string[] =>
  ts.isExternalModule(file) ? [] : file.statements.flatMap(namesDeclaredBy);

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
