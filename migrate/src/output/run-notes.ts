import ts from 'typescript';
import type { Selection } from '../analysis/select-enums.js';
import { isVisibleOutside } from '../analysis/visibility.js';
import { distinct } from '../collections.js';
import type { Flags, NativeEnum } from '../model.js';
import { isStandIn } from '../project/judge.js';
import { LIBRARY } from '../project/library.js';
import { displayPath } from '../project/paths.js';
import type { Shipping } from '../project/shipping.js';
import type { Workspace } from '../project/workspace.js';
import { isIdentifierName } from '../syntax.js';
import type { Settlement } from '../verify/settle.js';
import type { Change } from '../write/write-changes.js';

/** All that a run found. */
export interface Run {
  readonly cwd: string;
  readonly flags: Flags;
  readonly workspace: Workspace;
  readonly selection: Selection;
  readonly enums: readonly NativeEnum[];
  readonly settlement: Pick<Settlement, 'plan' | 'forcedAt' | 'failures'>;
  readonly changes: readonly Change[];
  readonly toolNotes: readonly string[];
}

/** A note, or nothing where it does not apply. */
export type Note = string | false | undefined;

export const collect = (notes: readonly Note[]): string[] =>
  distinct(notes.flatMap((note) => note || []));

/** What an entry adds to a bundle, minified and gzipped. A test holds each to the real figure. */
const BYTES = { full: '6,700', required: '16,800', mini: '950' };

/** Every run that adds the import says this, since no tool can tell whether a build will carry it. */
function noteOnImport({ mini }: Flags): Note {
  const others = `, or about ${BYTES.required} through require. With --mini it adds about ${BYTES.mini}`;
  return (
    'The code now imports define-enum, so your build must carry it: bundle it, or install it where the product runs. ' +
    'It is written in ES2022. If your build cannot take it, use --no-library instead.\n' +
    `The import adds about ${mini ? BYTES.mini : BYTES.full} bytes to a bundle, minified and gzipped${mini ? '' : others}.`
  );
}

/** For a package that now imports the library, and may not have it where it runs. */
function noteOnDependency(shipping: Shipping, cwd: string): Note {
  const { name, folder, library, isPublished, addCommand } = shipping;
  const subject = name || displayPath(cwd, folder);
  const advice = `run \`${addCommand}\` in ${displayPath(cwd, folder)}`;
  if (library === 'hoisted')
    return `${subject} finds define-enum only in a folder above it, so ${advice}`;
  if (library === 'development only')
    return `${subject} lists define-enum only for development, which an install for production omits. Unless your build bundles it, ${advice}`;
  if (!isPublished || library === 'dependency') return undefined;
  if (library === 'local dependency')
    return `${subject} depends on define-enum by a local path, which its users lack. Before you publish, bundle it or give a version or a URL.`;
  return `${subject} does not list define-enum for its users. Unless your build bundles it and its types, ${advice}`;
}

function noteOnUsers({ settlement: { plan }, workspace }: Run): Note {
  const shippingOf = (node: ts.Node): Shipping => workspace.fileOf(node).shipping;
  const published = [...plan.keys()].filter(
    ({ declaration }) => shippingOf(declaration).hasUsers && isVisibleOutside(declaration),
  );
  const names = distinct(published.map(({ declaration }) => shippingOf(declaration).name));
  // A member that needs quotes could never be written as a type.
  const [member] = published.flatMap(({ name: owner, members }) =>
    members.flatMap(({ name }) => (isIdentifierName(name) ? `${owner}.${name}` : [])),
  );
  const withLibrary = published.filter((subject) => plan.get(subject) !== 'object');
  const sentences = collect([
    `${names.join(', ')} ${names[1] ? 'are' : 'is'} published, so this is a breaking change for the users of any enum that is exported.`,
    member && `A type such as ${member} must become typeof ${member}.`,
    withLibrary.some((subject) => subject.hasReverseMappings) &&
      'A reverse lookup becomes byValue.',
    withLibrary.length > 0 && 'The declarations need TypeScript 5.4.',
    'Even where members were inlined or shaken out before, a bundle that reads one now keeps the whole object.',
  ]);
  return names.length > 0 && sentences.join(' ');
}

const LEADING_COMMENTS = /^(\s*(\/\/.*|\/\*[^]*?\*\/))*/;
const GENERATOR_NOTICE = /@generated|\bdo not (edit|modify)|\bauto(matically |-)?generated/i;
const GENERATED_PATH = /(^|[/._])generated[/._]|\.gen\./;

function noteOnGenerators({ changes, workspace, cwd }: Run): Note {
  const isGenerated = ({ fileName, original }: Change): boolean =>
    GENERATED_PATH.test(displayPath(workspace.root, fileName)) ||
    GENERATOR_NOTICE.test(LEADING_COMMENTS.exec(original.text)![0]);
  const names = changes.filter(isGenerated).map(({ fileName }) => displayPath(cwd, fileName));
  return (
    names.length > 0 &&
    `A generator seems to write ${names.join(', ')}. Its next run would undo the change there, and break the code that relies on it. ` +
      'Run this command after the generator, or give it only the paths of your own enums.'
  );
}

/** What stands between `import` and `from`. */
const IMPORT_CLAUSE = /(?<=^\s*import\s)[\w$\s{},]+(?=\sfrom\s*['"])/gm;

/** Code in a fence is only shown. */
const FENCED = /^\s*```[^]*?^\s*```/gm;

function noteOnPages(names: readonly string[], { workspace, cwd }: Run): Note {
  const pages = workspace.pages.filter((page) => {
    const text = workspace.read(page)?.code.replace(FENCED, '') ?? '';
    const imported = text.match(IMPORT_CLAUSE)?.flatMap((clause) => clause.split(/[^\w$]+/));
    return imported?.some((name) => names.includes(name));
  });
  return (
    pages.length > 0 &&
    `A converted enum's name is imported in ${pages.map((page) => displayPath(cwd, page)).join(', ')}, whose code this command does not read. Check each use there that names no member.`
  );
}

/** What can still break after a run that passed every check. */
export function notesOnRun(run: Run): string[] {
  const { cwd, flags, workspace, settlement, changes } = run;
  const standIns = workspace.projects.map(({ config }) => config.judge).filter(isStandIn);
  const names = [...settlement.plan].flatMap(([{ name }, form]) => (form === 'object' ? [] : name));
  const importers = names.length > 0 ? changes.filter(({ text }) => text.includes(LIBRARY)) : [];
  return collect([
    ...standIns.map(
      ({ installed }) =>
        `TypeScript ${installed} could not be called, so the bundled ${ts.version} checked the result. Run your own check too.`,
    ),
    names.length > 0 && noteOnImport(flags),
    ...importers.map(({ fileName }) => noteOnDependency(workspace.shippingOf(fileName), cwd)),
    noteOnUsers(run),
    noteOnGenerators(run),
    noteOnPages(names, run),
  ]);
}
