import ts from 'typescript';
import { isVisibleOutside } from '../analysis/visibility.js';
import type { Plan } from '../model.js';
import { LIBRARY } from '../project/library.js';
import type { Shipping } from '../project/shipping.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';
import { isIdentifierName } from '../syntax.js';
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

function notesOnExports(plan: Plan, { fileOf }: Workspace): string[] {
  const exported = [...plan]
    .filter(([{ declaration }]) => isVisibleOutside(declaration))
    .map(([subject, form]) => ({ subject, form, ...fileOf(subject.declaration).shipping }));
  const published = exported.filter(({ hasUsers }) => hasUsers);
  const names = [...new Set(published.map(({ name }) => name))];
  // No other member could be written as a type.
  const [member] = published.flatMap(({ subject }) =>
    subject.members.flatMap(({ name }) =>
      isIdentifierName(name) ? `${subject.name}.${name}` : [],
    ),
  );
  const effects = [
    member && `A type such as ${member} must become typeof ${member}.`,
    published.some(({ form }) => form !== 'object') &&
      'A reverse lookup becomes byValue, and the declarations need TypeScript 5.4.',
    'Members are no longer inlined, so a bundle that reads one keeps the whole object.',
  ].filter(Boolean);
  return [
    names.length > 0 &&
      `${names.join(', ')} ${names.length > 1 ? 'are' : 'is'} published, so this is a breaking change for the users of any enum that is exported. ${effects.join(' ')}`,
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
    changes.flatMap(({ fileName, createdFrom = fileName, text }) =>
      text.includes(LIBRARY) ? createdFrom : [],
    ),
  );
  const files = [...workspace.files].flatMap(([name, file]) =>
    importers.has(diskNameOf(name)) ? file : [],
  );
  const notes = [
    noteOnTarget(files, workspace, show),
    ...files.map(({ shipping }) => noteOnDependency(shipping, show)),
    ...notesOnExports(plan, workspace),
  ];
  return [...new Set(notes.filter((note) => typeof note === 'string'))];
}
