import ts from 'typescript';
import { groupBy } from '../../group-by.js';
import type { DeclaredEnum } from '../../model.js';
import { looseOptions } from '../../project/outsiders.js';
import { sourceOrUndefined } from '../../project/sources.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';

/** A file that is read for its uses. Only one of the project's has types, and can be rewritten. */
export type ReadFile = Pick<ProjectFile, 'sourceFile' | 'checker' | 'options' | 'component'>;

/**
 * The files around the project that import nothing from it that can be traced, and yet have an
 * enum's name in them or mock a module. Their programs resolve names, and load nothing else.
 */
export function findStrays(
  { outsiders, files, read }: Workspace,
  enums: readonly DeclaredEnum[],
): ReadFile[] {
  const words = [...enums.map(({ name }) => name), '.mock(', '.doMock('];
  const strays = outsiders.flatMap(({ fileName, config }) => {
    const source = sourceOrUndefined(read, fileName);
    const isStray =
      source &&
      !files.has(source.moduleName) &&
      words.some((word) => source.decoded.text.includes(word));
    return isStray ? { ...source, config } : [];
  });

  return [...groupBy(strays, ({ config }) => config)].flatMap(([{ options }, sources]) => {
    const bare = {
      ...looseOptions(options),
      noResolve: true,
      noLib: true,
      lib: undefined,
      types: [],
    };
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
