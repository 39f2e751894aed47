import ts from 'typescript';
import type { DeclaredEnum } from '../model.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { resolveName } from '../symbols.js';
import { namesDeclaredBy, walk } from '../syntax.js';

/** For each script that has an enum and shares a declaration with another file, one place that shows it. */
export function findSharedScripts(
  { files }: Workspace,
  enums: readonly DeclaredEnum[],
): Map<string, ts.Node> {
  const scripts = [...new Set(enums.map(({ declaration }) => declaration.getSourceFile()))].filter(
    (file) => !ts.isExternalModule(file),
  );
  const globals = new Set(scripts.flatMap(({ statements }) => statements.flatMap(namesDeclaredBy)));
  const shared = new Map<string, ts.Node>();
  for (const { sourceFile, checker } of globals.size > 0 ? files.values() : []) {
    walk(sourceFile, (node) => {
      if (!ts.isIdentifier(node) || !globals.has(node.text)) return;
      const declarations = resolveName(node, checker)?.declarations ?? [];
      const homes = declarations.map((declaration) => declaration.getSourceFile().fileName);
      if (homes.every((home) => home === sourceFile.fileName)) return;
      for (const home of homes) if (!shared.has(home)) shared.set(home, node);
    });
  }
  return shared;
}

/** Whether a script's output is meant to run without a module loader. */
export const runsWithoutModules = ({ options }: ProjectFile): boolean =>
  !!options.outFile || options.module === ts.ModuleKind.None;
