import ts from 'typescript';
import { isShared } from '../analysis/visibility.js';
import { distinct, groupBy, memoize } from '../collections.js';
import { applyEdits, insert, inTextOrder, replace, type Edit } from '../edits.js';
import { freeName, namesIn } from '../free-names.js';
import { appliesTo, type Adjusted, type NativeEnum, type Plan } from '../model.js';
import { decodeFile } from '../project/encoding.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { detectStyle } from '../style.js';
import { fileNameOf, isModuleLevel } from '../syntax.js';
import type { Conventions, Conversion } from './conversion.js';
import { layoutOf } from './declaration-layout.js';
import { lineBreakAt } from './layout.js';
import { planLibraryImport } from './library-import.js';
import { cutOut, importFirst, leaveBehind, moveToTop } from './move.js';
import { rewriteDeclaration } from './rewrite-declaration.js';
import { withLeadingSemicolons } from './semicolons.js';

export interface OwnedEdit extends Edit {
  /** The enums whose conversion asks for it. */
  readonly owners: readonly NativeEnum[];
  /** The enum whose new declaration it is part of. */
  readonly declares?: NativeEnum;
}

export interface RenderedFile {
  readonly text: string;
  readonly edits: readonly OwnedEdit[];
  /** For a new module: what is known of it, and the file that its enums come from. */
  readonly created?: { readonly file: ProjectFile; readonly home: string };
}

/** The files that a plan changes, by name. */
export type Render = (plan: Plan, adjusted: Adjusted) => Map<string, RenderedFile>;

/** An enum with the form and the tag that it is given. */
type Choice = Conventions & Pick<Conversion, 'subject' | 'form' | 'tag'>;

/** One change that an enum's conversion asks of a file. */
interface Task {
  readonly fileName: string;
  readonly subject: NativeEnum;
  readonly declares?: NativeEnum;
  readonly edits: (library: Conversion['library']) => Edit[];
}

/**
 * Gives each tag a name that the project does not use yet, so that `export *` never exports two
 * tags of one name.
 */
function nameTags(files: ts.SourceFile[], enums: readonly NativeEnum[]): Map<NativeEnum, string> {
  const taken = new Set(
    files.filter(({ text }) => text.includes('Tag')).flatMap((file) => [...namesIn(file)]),
  );
  const tags = new Map<NativeEnum, string>();
  const scopeOf = ({ declaration }: NativeEnum): unknown =>
    ts.findAncestor(declaration, isModuleLevel)?.parent;
  for (const neighbours of groupBy(enums, scopeOf).values()) {
    // Enums of the same name in two scopes are assignable to each other. Their tags get the same
    // name, so that this stays true.
    const given = new Set<string>();
    for (const subject of neighbours) {
      const tag = freeName(`${subject.name}Tag`, taken, given);
      given.add(tag);
      tags.set(subject, tag);
    }
  }
  return tags;
}

/** Drops repeats. Each member of a list, and each enum in a call, asks for the same annotation. */
function withoutRepeats(groups: readonly (readonly OwnedEdit[])[]): OwnedEdit[] {
  const keyFor = (edits: readonly OwnedEdit[]): unknown =>
    edits[0]?.declares ?? JSON.stringify(edits.map(({ start, end, text }) => [start, end, text]));
  return [...groupBy(groups, keyFor).values()].flatMap(([first = []]) => first);
}

/** Runs the tasks of one file. Gives their edits, and separately those that import the library. */
function editsFor(
  tasks: readonly Task[],
  conventions: Conventions,
): { imports: OwnedEdit[]; changes: OwnedEdit[] } {
  const libraryImport = planLibraryImport(conventions);
  const changes = withoutRepeats(
    tasks.map(({ subject, declares, edits }) =>
      edits(libraryImport.use).map((edit) => ({ ...edit, owners: [subject], declares })),
    ),
  );
  const owners = distinct(tasks.map(({ subject }) => subject));
  const position = Math.min(...changes.map(({ start }) => start));
  const imports = libraryImport.edits(position).map((edit) => ({ ...edit, owners }));
  return { imports, changes };
}

function renderFile(tasks: readonly Task[], conventions: Conventions): RenderedFile {
  const { file, style } = conventions;
  const { imports, changes } = editsFor(tasks, conventions);
  const owners = distinct(tasks.map(({ subject }) => subject)).filter(({ move }) => move);
  const moved = importFirst(owners, file, style).map((edit) => ({ ...edit, owners }));
  const ordered = inTextOrder([...imports, ...moved, ...changes]);
  const edits = withLeadingSemicolons(ordered, file.sourceFile);
  return { text: applyEdits(file.decoded.text, edits), edits };
}

/** The module that some enums move to. Its edits are insertions into an empty text. */
function renderNewModule(tasks: readonly Task[], conventions: Conventions): RenderedFile {
  const { file: home } = conventions;
  const native = tasks.map(({ subject }) => subject.declaration.getText()).join('\n');
  const sourceFile = ts.createSourceFile(tasks[0]!.fileName, native, ts.ScriptTarget.Latest, true);
  const file = { ...home, sourceFile, decoded: decodeFile(Buffer.alloc(0)) };
  const { imports, changes } = editsFor(tasks, { ...conventions, file });
  const lineBreak = lineBreakAt(home.sourceFile, 0);
  const edits = [...imports, ...changes].map((edit, index, all) => {
    const ending = lineBreak.repeat(index < all.length - 1 ? 2 : 1);
    return { ...edit, ...insert(0, edit.text.trimEnd() + ending) };
  });
  return { text: applyEdits('', edits), edits, created: { file, home: home.sourceFile.fileName } };
}

/** The tasks that put an enum's new declaration where it belongs. */
function declarationTasks(conversion: Omit<Conversion, 'library'>): Task[] {
  const { subject, file, style } = conversion;
  const { declaration, move } = subject;
  const declare: Task['edits'] = (library) => rewriteDeclaration({ ...conversion, library });
  const atHome = { fileName: fileNameOf(declaration), subject, declares: subject };
  if (move?.to === 'top')
    return [{ ...atHome, edits: (library) => moveToTop(declaration, declare(library), file) }];
  if (move?.to !== 'new module') return [{ ...atHome, edits: declare }];
  const edits: Task['edits'] = (library) => [insert(0, cutOut(declaration, declare(library)).text)];
  return [
    { ...atHome, fileName: move.fileName, edits },
    { ...atHome, edits: () => [leaveBehind(subject, style)] },
  ];
}

function tasksFor(choice: Choice, adjusted: Adjusted): Task[] {
  const { subject, form, style } = choice;
  const extra = subject.adjustments.flatMap((adjustment) => adjusted.get(adjustment) ?? []);
  const rewrites = [...subject.rewrites, ...extra].filter((rewrite) => appliesTo(rewrite, form));
  // Inside a namespace the tag can keep the enum's name, so it still fits another enum of that name.
  const isNested = form === 'object' && subject.traits.has('has a namesake');
  const tag = isNested ? `${choice.tag}.${subject.name}` : choice.tag;
  const needsType =
    subject.traits.has('used as a type') ||
    isShared(subject) ||
    rewrites.some(({ namesType }) => namesType);
  // These files have no edit of their own. `importFirst` rewrites their imports for all enums at once.
  const importers = (subject.move?.specifiers ?? []).map(fileNameOf);
  const layout = layoutOf(subject.declaration, style);
  return [
    ...declarationTasks({ ...choice, tag, needsType, layout }),
    ...importers.map((fileName) => ({ fileName, subject, edits: () => [] })),
    ...rewrites.map(({ moduleName, edits }): Task => ({
      fileName: moduleName,
      subject,
      edits: (library) =>
        edits.map(({ start, end, text, imports }) =>
          replace(start, end, (imports ? library(imports) : '') + text),
        ),
    })),
  ];
}

export function createRenderer(
  { files, fileOf }: Workspace,
  enums: readonly NativeEnum[],
  isMini: boolean,
): Render {
  const sourceFiles = [...files.values()].map(({ sourceFile }) => sourceFile);
  const projectStyle = detectStyle(sourceFiles);
  const tags = nameTags(sourceFiles, enums);
  const conventionsOf = memoize((file: ProjectFile): Conventions => ({
    file,
    style: detectStyle([file.sourceFile], projectStyle),
    isMini,
  }));

  return (plan, adjusted) => {
    const tasks = [...plan].flatMap(([subject, form]) => {
      const conventions = conventionsOf(fileOf(subject.declaration));
      return tasksFor({ ...conventions, subject, form, tag: tags.get(subject)! }, adjusted);
    });
    const rendered = [...groupBy(tasks, ({ fileName }) => fileName)].map(([name, group]) => {
      const render = files.has(name) ? renderFile : renderNewModule;
      const file = files.get(name) ?? fileOf(group[0]!.subject.declaration);
      return [name, render(group, conventionsOf(file))] as const;
    });
    return new Map(rendered.filter(([, { edits }]) => edits.length > 0));
  };
}
