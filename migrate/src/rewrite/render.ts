import ts from 'typescript';
import { isVisibleOutside } from '../analysis/visibility.js';
import { applyEdits, inTextOrder, replace, type Edit } from '../edits.js';
import { groupBy } from '../group-by.js';
import { memoize } from '../memoize.js';
import {
  appliesTo,
  type Adjusted,
  type Form,
  type LibraryName,
  type NativeEnum,
  type Plan,
} from '../model.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { isModuleLevel } from '../syntax.js';
import type { FileContext } from './file-context.js';
import { freeName, namesIn } from './free-names.js';
import { planLibraryImport, type LibraryImport } from './library-import.js';
import { rewriteDeclaration } from './rewrite-declaration.js';
import { withLeadingSemicolons } from './semicolons.js';
import { detectStyle, type Style } from './style.js';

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
export type Render = (plan: Plan, adjusted: Adjusted) => Map<string, RenderedFile>;

interface Task {
  readonly file: ProjectFile;
  readonly subject: NativeEnum;
  readonly form: Form;
  readonly declares?: NativeEnum;
  readonly edits: (context: FileContext) => Edit[];
}

interface Conventions {
  readonly style: Style;
  readonly libraryImport: LibraryImport;
  readonly isInCycle: boolean;
}

/** Names that are new to the whole project, so that no `export *` meets one twice. */
function nameTags(files: ts.SourceFile[], enums: readonly NativeEnum[]): Map<NativeEnum, string> {
  const taken = new Set(
    files.filter(({ text }) => text.includes('Tag')).flatMap((file) => [...namesIn(file)]),
  );
  const tags = new Map<NativeEnum, string>();
  const scopeOf = ({ declaration }: NativeEnum): unknown =>
    ts.findAncestor(declaration, isModuleLevel)?.parent;
  for (const neighbours of groupBy(enums, scopeOf).values()) {
    // Enums of one name in two scopes fit each other, and so do tags of one name.
    const given = new Set<string>();
    for (const subject of neighbours) {
      const tag = freeName(`${subject.name}Tag`, (name) => taken.has(name) || given.has(name));
      given.add(tag);
      tags.set(subject, tag);
    }
  }
  return tags;
}

/** The members of one list, or two enums in one call, each ask for the same annotation. */
function withoutRepeats(groups: readonly (readonly OwnedEdit[])[]): OwnedEdit[] {
  const keyFor = (edits: readonly OwnedEdit[]): unknown =>
    edits[0]?.declares ?? JSON.stringify(edits.map(({ start, end, text }) => [start, end, text]));
  return [...groupBy(groups, keyFor).values()].flatMap(([first = []]) => first);
}

function renderFile(
  file: ProjectFile,
  tasks: readonly Task[],
  { libraryImport, ...conventions }: Conventions,
): RenderedFile {
  const needed = new Set<LibraryName>();
  function library(name: LibraryName): string {
    needed.add(name);
    return libraryImport.localName(name);
  }
  const changes = withoutRepeats(
    tasks.map(({ subject, form, declares, edits }) =>
      edits({ ...conventions, file, form, library }).map((edit) => ({
        ...edit,
        owners: [subject],
        declares,
      })),
    ),
  );
  const owners = [...new Set(tasks.map(({ subject }) => subject))];
  const position = Math.min(...changes.map(({ start }) => start));
  const imports = libraryImport.edits(needed, position).map((edit) => ({ ...edit, owners }));
  const edits = withLeadingSemicolons(inTextOrder([...imports, ...changes]), file.sourceFile);
  return { text: applyEdits(file.decoded.text, edits), edits };
}

function tasksFor(
  subject: NativeEnum,
  form: Form,
  tag: string,
  adjusted: Adjusted,
  workspace: Workspace,
): Task[] {
  const extra = subject.adjustments.flatMap((adjustment) => adjusted.get(adjustment) ?? []);
  const rewrites = [...subject.rewrites, ...extra].filter((rewrite) => appliesTo(rewrite, form));
  // In a namespace a tag can have the enum's own name, and so still fits a namesake.
  const isNested = form === 'object' && subject.traits.has('has a namesake');
  const tagPath = isNested ? `${tag}.${subject.name}` : tag;
  const needsType =
    subject.traits.has('used as a type') ||
    isVisibleOutside(subject.declaration) ||
    rewrites.some(({ namesType }) => namesType);
  return [
    {
      file: workspace.fileOf(subject.declaration),
      subject,
      form,
      declares: subject,
      edits: (context) => rewriteDeclaration({ subject, tag: tagPath, needsType }, context),
    },
    ...rewrites.map(({ moduleName, edits }) => ({
      file: workspace.files.get(moduleName)!,
      subject,
      form,
      edits: ({ library }: FileContext) =>
        edits.map(({ start, end, text, imports }) =>
          replace(start, end, (imports ? library(imports) : '') + text),
        ),
    })),
  ];
}

export interface RenderOptions {
  readonly enums: readonly NativeEnum[];
  readonly cyclicFiles: ReadonlySet<string>;
  readonly prefersMini: boolean;
}

export function createRenderer(
  workspace: Workspace,
  { enums, cyclicFiles, prefersMini }: RenderOptions,
): Render {
  const files = [...workspace.files.values()];
  const sourceFiles = files.map(({ sourceFile }) => sourceFile);
  const projectStyle = detectStyle(sourceFiles);
  const tags = nameTags(sourceFiles, enums);
  const conventionsOf = memoize((file: ProjectFile): Conventions => {
    const { fileName } = file.sourceFile;
    const style = detectStyle([file.sourceFile], projectStyle);
    const libraryImport = planLibraryImport(file, style, prefersMini);
    return {
      style,
      libraryImport,
      isInCycle: cyclicFiles.has(fileName),
    };
  });

  return (plan, adjusted) => {
    const tasks = [...plan].flatMap(([subject, form]) =>
      tasksFor(subject, form, tags.get(subject)!, adjusted, workspace),
    );
    const rendered = [...groupBy(tasks, ({ file }) => file)].map(
      ([file, group]) =>
        [file.sourceFile.fileName, renderFile(file, group, conventionsOf(file))] as const,
    );
    return new Map(rendered.filter(([, { edits }]) => edits.length > 0));
  };
}
