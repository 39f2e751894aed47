import ts from 'typescript';
import { groupBy } from '../collections.js';
import type { DeclaredEnum } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { keyOf, walk } from '../syntax.js';
import type { Finding } from './finding.js';

/**
 * Two native enums with the same name are assignable to each other. This finds the enums whose
 * namesake stays native, as one in a dependency does.
 */
export function findNamesakes({ projects }: Workspace, enums: readonly DeclaredEnum[]): Finding[] {
  const byName = groupBy(enums, ({ name }) => name);
  const own = new Set(enums.map(({ declaration }) => keyOf(declaration)));
  const findings: Finding[] = [];
  for (const file of new Set(projects.flatMap(({ program }) => program.getSourceFiles()))) {
    if (!file.text.includes('enum ')) continue;
    walk(file, (node) => {
      if (!ts.isEnumDeclaration(node))
        return node === file || ts.isModuleDeclaration(node) || ts.isModuleBlock(node);
      const names = new Set(node.members.map(({ name }) => name.getText()));
      for (const subject of own.has(keyOf(node)) ? [] : (byName.get(node.name.text) ?? [])) {
        if (subject.members.some(({ name }) => names.has(name)))
          findings.push({ subject, trait: 'has a namesake' });
      }
      return false;
    });
  }
  return findings;
}
