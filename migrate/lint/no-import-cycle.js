import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.map(({ fileName }) => resolve(dirname(file), fileName.replace(/\.js$/, '.ts')))
    .filter((path) => path.endsWith('.ts') && existsSync(path));

/** The shortest chain of imports from a file back to itself. */
function cycleThrough(file) {
  const routes = new Map([[file, [file]]]);
  for (const [last, route] of routes) {
    for (const next of importsOf(last)) {
      if (next === file) return [...route, next];
      if (!routes.has(next)) routes.set(next, [...route, next]);
    }
  }
  return undefined;
}

/** Unlike `import-x/no-cycle`, it counts an import of types too. */
export const noImportCycle = {
  create: (context) => ({
    Program(node) {
      const cycle = cycleThrough(context.filename)?.map((file) => basename(file));
      if (cycle) context.report({ node, message: `Import cycle: ${cycle.join(' → ')}.` });
    },
  }),
};
