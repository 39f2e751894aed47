import ts from 'typescript';
import { isVisibleOutside } from '../analysis/visibility.js';
import type { NativeEnum, Plan } from '../model.js';
import { LIBRARY } from '../project/library.js';
import type { Shipping } from '../project/shipping.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';
import type { Change } from '../write/write-changes.js';

type Show = (path: string) => string;

function noteOnDependency(
  { name, folder, library, isPublished, lacksLibraryInProduction, addCommand }: Shipping,
  show: Show,
): string | undefined {
  const subject = name || show(folder);
  const advice = `run \`${addCommand}\` in ${show(folder)}`;
  if (library === 'hoisted')
    return `${subject} finds define-enum only in a folder above it, so ${advice}`;
  if (lacksLibraryInProduction)
    return `${subject} lists define-enum only for development, which an install for production omits. Unless your build bundles it, ${advice}`;
  if (!isPublished || library === 'dependency') return undefined;
  if (library === 'local dependency')
    return `${subject} depends on define-enum by a local path, which its users lack. Before you publish, bundle it or give a version or a URL.`;
  return `${subject} does not list define-enum for its users. Unless your build bundles it and its types, ${advice}`;
}

function notesOnExports(enums: readonly NativeEnum[], { fileOf }: Workspace): string[] {
  const exported = enums
    .filter(({ declaration }) => isVisibleOutside(declaration))
    .map((subject) => ({ subject, ...fileOf(subject.declaration).shipping }));
  const published = exported.filter(({ isPublished }) => isPublished);
  const names = [...new Set(published.map(({ name }) => name))];
  const member = published.map(({ subject }) => `${subject.name}.${subject.members[0]?.name}`)[0];
  return [
    member &&
      `${names.join(', ')} ${names.length > 1 ? 'are' : 'is'} published, so this is a breaking change for the users of any enum that is exported: ` +
        `a type such as ${member} must become typeof ${member}, a reverse lookup becomes byValue, and the declarations need TypeScript 5.4.`,
    exported.some(({ hasTypeDoc }) => hasTypeDoc) &&
      'TypeDoc shows a converted enum as a variable and a type, and no longer lists its members.',
  ].filter((note) => typeof note === 'string');
}

function noteOnTarget(
  files: readonly ProjectFile[],
  { projects }: Workspace,
  show: Show,
): string | undefined {
  const names = new Set(files.map(({ sourceFile }) => sourceFile.fileName));
  const older = projects
    .filter(
      ({ config }) => (config.options.target ?? ts.ScriptTarget.Latest) < ts.ScriptTarget.ES2022,
    )
    .filter(({ sourceFiles }) => sourceFiles.some(({ fileName }) => names.has(fileName)));
  const paths = [...new Set(older.map(({ config }) => show(config.path)))];
  return paths.length === 0
    ? undefined
    : `define-enum is written in ES2022, which is above the target of ${paths.join(', ')}. ` +
        'An older bundler cannot parse it, and an older runtime needs it transpiled and polyfilled.';
}

/** What a conversion means for the packages that now import the library, and for their users. */
export function notesOnShipping(
  plan: Plan,
  changes: readonly Change[],
  workspace: Workspace,
  show: Show,
): string[] {
  const importers = new Set(
    changes.flatMap(({ fileName, text }) => (text.includes(LIBRARY) ? fileName : [])),
  );
  const files = [...workspace.files].flatMap(([name, file]) =>
    importers.has(diskNameOf(name)) ? file : [],
  );
  const enums = [...plan].flatMap(([subject, form]) => (form === 'object' ? [] : subject));
  const notes = [
    noteOnTarget(files, workspace, show),
    ...files.map(({ shipping }) => noteOnDependency(shipping, show)),
    ...notesOnExports(enums, workspace),
  ];
  return [...new Set(notes.filter((note) => typeof note === 'string'))];
}
