import { ts } from 'ts-morph';
import { applyEdits, inTextOrder, type Edit } from '../edits.js';
import { groupBy } from '../group-by.js';
import { memoize } from '../memoize.js';
import type { LibraryName, NativeEnum, Plan } from '../model.js';
import { canImportLibrary } from '../project/library.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import type { FileContext } from './file-context.js';
import { freeName, namesIn } from './free-names.js';
import { planLibraryImport } from './library-import.js';
import { rewriteDeclaration } from './rewrite-declaration.js';
import { detectStyle } from './style.js';

export interface OwnedEdit extends Edit {
  /** The enums whose conversion asks for it. */
  readonly owners: readonly NativeEnum[];
  /** The enum whose new declaration it is part of. */
  readonly declares?: NativeEnum;
}

export interface RenderedFile {
  readonly text: string;
  readonly edits: readonly OwnedEdit[];
}

/** The files that a plan changes, by name. */
export type Render = (plan: Plan) => Map<string, RenderedFile>;

interface Task {
  readonly file: ProjectFile;
  readonly subject: NativeEnum;
  readonly declares?: NativeEnum;
  readonly rewrite: (context: FileContext) => Edit[];
}

/** Names that are new to the whole project, so that no `export *` meets one twice. */
function nameTags(files: ts.SourceFile[], enums: readonly NativeEnum[]): Map<NativeEnum, string> {
  const taken = new Set(
    files.filter(({ text }) => text.includes('Tag')).flatMap((file) => [...namesIn(file)]),
  );
  const tags = new Map<NativeEnum, string>();
  for (const neighbours of groupBy(enums, (each) => each.declaration.getSourceFile()).values()) {
    // Enums of one name in two files already cannot meet, so neither can their tags.
    const given = new Set<string>();
    for (const subject of neighbours) {
      const tag = freeName(`${subject.name}Tag`, (name) => taken.has(name) || given.has(name));
      given.add(tag);
      tags.set(subject, tag);
    }
  }
  return tags;
}

export function createRenderer(
  workspace: Workspace,
  enums: readonly NativeEnum[],
  cyclicFiles: ReadonlySet<string>,
): Render {
  const sourceFiles = [...workspace.files.values()].map(({ sourceFile }) => sourceFile);
  const projectStyle = detectStyle(sourceFiles);
  const tags = nameTags(sourceFiles, enums);
  const conventionsOf = memoize((file: ProjectFile) => {
    const style = detectStyle([file.sourceFile], projectStyle);
    const takesImport =
      ts.isExternalModule(file.sourceFile) &&
      file.isTyped &&
      !file.component &&
      canImportLibrary(file);
    return { style, takesImport, libraryImport: planLibraryImport(file, style) };
  });

  function renderFile(file: ProjectFile, tasks: readonly Task[]): RenderedFile {
    const { sourceFile } = file;
    const { style, takesImport, libraryImport } = conventionsOf(file);
    const needed = new Set<LibraryName>();
    const context: FileContext = {
      file,
      style,
      takesImport,
      isInCycle: cyclicFiles.has(sourceFile.fileName),
      library(name) {
        needed.add(name);
        return libraryImport.localName(name);
      },
    };
    const changes = tasks.flatMap(({ subject, declares, rewrite }) =>
      rewrite(context).map((edit) => ({ ...edit, owners: [subject], declares })),
    );
    const owners = [...new Set(tasks.map(({ subject }) => subject))];
    const imports = libraryImport.edits(needed).map((edit) => ({ ...edit, owners }));
    const edits = inTextOrder([...imports, ...changes]);
    return { text: applyEdits(file.decoded.text, edits), edits };
  }

  return (plan) => {
    const tasks = [...plan].flatMap(([subject, form]): Task[] => [
      {
        file: workspace.fileOf(subject.declaration),
        subject,
        declares: subject,
        rewrite: (context) => rewriteDeclaration(subject, form, tags.get(subject)!, context),
      },
      ...subject.rewrites
        .filter(({ forms }) => forms?.includes(form) ?? true)
        .map(({ moduleName, edits }) => ({
          file: workspace.files.get(moduleName)!,
          subject,
          rewrite: edits,
        })),
    ]);
    return new Map(
      [...groupBy(tasks, ({ file }) => file)].map(([file, group]) => [
        file.sourceFile.fileName,
        renderFile(file, group),
      ]),
    );
  };
}
