import ts from 'typescript';
import { isVisibleOutside } from '../analysis/visibility.js';
import { groupBy } from '../group-by.js';
import type { NativeEnum, Plan } from '../model.js';
import type { Shipping } from '../project/shipping.js';
import type { Workspace } from '../project/workspace.js';

type Show = (path: string) => string;

function noteOnDependency(
  { name, folder, library, isPublished, addCommand }: Shipping,
  show: Show,
): string | undefined {
  const subject = name || show(folder);
  const advice = `run \`${addCommand}\` in ${show(folder)}`;
  if (library === 'hoisted')
    return `${subject} finds define-enum only in a folder above it, so ${advice}`;
  if (!isPublished || library === 'dependency') return undefined;
  if (library === 'local dependency')
    return `${subject} depends on define-enum by a local path, which its users lack. Before you publish, bundle it or give a version or a URL.`;
  return `${subject} does not list define-enum for its users. Unless your build bundles it and its types, ${advice}`;
}

function notesOnPackage(
  shipping: Shipping,
  enums: readonly NativeEnum[],
  show: Show,
): (string | false | undefined)[] {
  const exported = enums.find(({ declaration }) => isVisibleOutside(declaration));
  const member = exported && `${exported.name}.${exported.members[0]?.name}`;
  return [
    noteOnDependency(shipping, show),
    shipping.isPublished &&
      exported &&
      `${shipping.name} is published, so this is a breaking change for users of its enums: a type such as ${member} ` +
        `must become typeof ${member}, a reverse lookup becomes byValue, and its declarations need TypeScript 5.4.`,
    shipping.hasTypeDoc &&
      exported &&
      'TypeDoc shows a converted enum as a variable and a type, without its members. Tag the constant @enum to list them.',
  ];
}

function noteOnTarget(
  enums: readonly NativeEnum[],
  { fileOf }: Workspace,
  show: Show,
): string | undefined {
  const older = enums
    .map(({ declaration }) => fileOf(declaration).project.config)
    .filter(({ options: { target = ts.ScriptTarget.Latest } }) => target < ts.ScriptTarget.ES2022);
  const paths = [...new Set(older.map(({ path }) => show(path)))];
  return paths.length === 0
    ? undefined
    : `The target of ${paths.join(', ')} is below ES2022, in which define-enum is written. ` +
        'An older bundler cannot parse it, and an older runtime needs it transpiled and polyfilled.';
}

/** What a conversion means for the packages that it touches, and for their users. */
export function notesOnShipping(plan: Plan, workspace: Workspace, show: Show): string[] {
  const enums = [...plan].flatMap(([subject, form]) => (form === 'object' ? [] : subject));
  const shippingOf = ({ declaration }: NativeEnum): Shipping =>
    workspace.fileOf(declaration).shipping;
  const byPackage = groupBy(enums, (subject) => shippingOf(subject).folder);
  const notes = [
    noteOnTarget(enums, workspace, show),
    ...[...byPackage.values()].flatMap((group) =>
      notesOnPackage(shippingOf(group[0]!), group, show),
    ),
  ];
  return [...new Set(notes.filter((note) => typeof note === 'string'))];
}
