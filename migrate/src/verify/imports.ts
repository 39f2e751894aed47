import type ts from 'typescript';
import type { LoadOrder } from '../analysis/load-order/index.js';
import { memoize } from '../collections.js';
import { applyEdits, insert, inTextOrder, originOf } from '../edits.js';
import type { NativeEnum, Plan } from '../model.js';
import * as obstacles from '../obstacles.js';
import { codeOf } from '../project/sources.js';
import type { Project, Workspace } from '../project/workspace.js';
import { indentAt, lineBreakAt } from '../rewrite/layout.js';
import type { OwnedEdit, RenderedFile } from '../rewrite/render.js';
import { specifierOfLink, type Link } from '../syntax.js';

interface ImportCheck {
  /** The new texts. They still load every module that the old ones did. */
  readonly files: ReadonlyMap<string, RenderedFile>;
  /**
   * The enums that make the compiler emit a new import which may do harm. Each maps to the obstacle
   * that reports it.
   */
  readonly blamed: ReadonlyMap<NativeEnum, NativeEnum>;
}

/** `import './setup.js'`, for an import that the compiler no longer emits. */
function bareImportAbove(link: ts.Statement): OwnedEdit {
  const [file, at] = [link.getSourceFile(), link.getStart()];
  const semicolon = link.getText().endsWith(';') ? ';' : '';
  const line = `import ${specifierOfLink(link as Link)!.getText()}${semicolon}`;
  return { ...insert(at, line + lineBreakAt(file, at) + indentAt(file, at)), owners: [] };
}

/** Compares the imports that the compiler emits for the new texts with those that it emits today. */
export function checkImports(
  workspace: Workspace,
  plan: Plan,
  rendered: ReadonlyMap<string, RenderedFile>,
  { loading, expected }: LoadOrder,
): ImportCheck {
  const texts = new Map([...rendered].map(([name, { text }]) => [name, codeOf(name, text)]));
  const emitterFor = memoize((project: Project) => project.emitImports(texts));
  const files = new Map(rendered);
  const blamed = new Map<NativeEnum, NativeEnum>();

  for (const [name, imports] of loading.all) {
    const harmless = expected.get(name)!;
    const mayChange = rendered.has(name) ? imports.length > 0 : harmless.length < imports.length;
    if (!mayChange) continue;
    const { project, decoded } = workspace.files.get(name)!;
    const edits = rendered.get(name)?.edits ?? [];
    const origins = [...emitterFor(project)(name).keys()].map((start) => originOf(edits, start));
    const emitted = new Set(origins.flatMap(({ start, edit }) => (edit ? [] : start)));

    for (const { statement, revivedBy } of imports.filter((each) => !harmless.includes(each))) {
      const revivers = [...plan.keys()].filter(({ declaration }) =>
        revivedBy.some((each) => each.declaration === declaration),
      );
      for (const subject of emitted.has(statement.getStart()) ? revivers : [])
        blamed.set(subject, { ...subject, obstacles: [obstacles.loadsSideEffect(statement)] });
    }
    const lost = loading.today.imports
      .get(name)!
      .filter(({ statement }) => project.importsOnDisk(name).has(statement.getStart()))
      .filter(
        ({ statement, target }) => !emitted.has(statement.getStart()) && !loading.isInert(target),
      );
    if (lost.length === 0) continue;
    const all = inTextOrder([...edits, ...lost.map(({ statement }) => bareImportAbove(statement))]);
    files.set(name, { text: applyEdits(decoded.text, all), edits: all });
  }
  return { files, blamed };
}
