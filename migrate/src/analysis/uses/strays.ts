import ts from 'typescript';
import { groupBy } from '../../collections.js';
import type { DeclaredEnum } from '../../model.js';
import { looseOptions } from '../../project/outsiders.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';

const LOADS_NOTHING = { noResolve: true, noLib: true, lib: undefined, types: [] };

export type Stray = Pick<ProjectFile, 'sourceFile' | 'checker' | 'options' | 'component'>;

/**
 * Finds the files outside the project that mention an enum's name or mock a module, but have no
 * import that leads to the project. They are parsed and bound, but get no types.
 */
export function findStrays(
  { outsiders, files, read }: Workspace,
  enums: readonly DeclaredEnum[],
): Stray[] {
  const words = [...enums.map(({ name }) => name), '.mock(', '.doMock('];
  const strays = outsiders.flatMap(({ fileName, config }) => {
    const source = read(fileName);
    const isStray =
      source &&
      !files.has(source.moduleName) &&
      words.some((word) => source.decoded.text.includes(word));
    return isStray ? { ...source, config } : [];
  });

  return [...groupBy(strays, ({ config }) => config)].flatMap(([{ options }, sources]) => {
    const bare = { ...looseOptions(options), ...LOADS_NOTHING };
    const codes = new Map(sources.map(({ moduleName, code }) => [moduleName, code]));
    const program = ts.createProgram([...codes.keys()], bare, {
      ...ts.createCompilerHost(bare),
      getSourceFile: (name, parsing) => ts.createSourceFile(name, codes.get(name) ?? '', parsing),
    });
    const checker = program.getTypeChecker();
    return sources.flatMap(({ moduleName, component }) => {
      const sourceFile = program.getSourceFile(moduleName);
      return sourceFile ? { sourceFile, checker, options, component } : [];
    });
  });
}
