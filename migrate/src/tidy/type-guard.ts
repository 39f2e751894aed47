import { memoize } from '../memoize.js';
import { codeOf } from '../project/sources.js';
import type { Texts } from '../project/tools/tool.js';
import type { Project, ProjectFile } from '../project/workspace.js';

/** Gives those of the proposed texts that add no type error to the current ones. */
export type TypeGuard = (proposed: Texts, current: Texts) => Texts;

/** A new layout can move an error from under `@ts-expect-error`, and a linter's fix can be wrong. */
export function createTypeGuard(fileOf: (fileName: string) => ProjectFile): TypeGuard {
  function errorCountsIn(texts: Texts): (fileName: string) => number {
    const overlay = new Map(
      [...texts].map(([name, text]) => [fileOf(name).sourceFile.fileName, codeOf(name, text)]),
    );
    const compile = memoize((project: Project) => project.compile({ texts: overlay }));
    return (name) =>
      compile(fileOf(name).project).errorsIn(fileOf(name).sourceFile.fileName).length;
  }
  return (proposed, current) => {
    const [before, after] = [
      errorCountsIn(current),
      errorCountsIn(new Map([...current, ...proposed])),
    ];
    return new Map(
      [...proposed].filter(([name]) => after(name) === 0 || after(name) <= before(name)),
    );
  };
}
