import ts from 'typescript';
import { METADATA_NOTE } from '../analysis/decorator-metadata.js';
import type { Form, NativeEnum, Place } from '../model.js';
import { isWithin } from '../project/paths.js';
import type { ProjectFile } from '../project/workspace.js';
import { isAsserted, keepsInitializer } from '../rewrite/rewrite-members.js';
import { contains } from '../syntax.js';

export interface Conversion {
  readonly form: Form;
  readonly file: ProjectFile;
  readonly isInCycle: boolean;
  /** The error that the last form before this one added. */
  readonly failure: { readonly place: Place; readonly message: string } | undefined;
  /** The folder outside which nothing is written. */
  readonly root: string;
  /** Where a doc comment first links to one of its members. */
  readonly linkedAt: Place | undefined;
  /** Where a read of a member first keeps esbuild from dropping it. */
  readonly readOnLoadAt: Place | undefined;
  readonly show: (place: Place) => string;
}

/** The compiler spells out a union of any length. */
const shortened = (message: string): string => message.replace(/^(.{160}).{20,}/s, '$1…');

function noteOnMirror(
  { obstacles }: NativeEnum,
  { failure, root, show }: Conversion,
): string | undefined {
  if (failure) {
    const advice = isWithin(root, failure.place.fileName)
      ? ''
      : " That file cannot be given an annotation from this tsconfig's folder. From one above both, the enum may be plain.";
    return `It uses mirror, because the plain form would not compile at ${show(failure.place)}. ${shortened(failure.message)}${advice}`;
  }
  const { code, reason, at } = obstacles.find(({ rulesOut }) => rulesOut?.includes('plain')) ?? {};
  if (!at) return undefined;
  return code === 'type-error'
    ? `It uses mirror, because ${reason} at ${show(at)}.`
    : `It uses mirror, because of ${show(at)}. ${reason}`;
}

function noteOnObject({ obstacles }: NativeEnum, { failure, show }: Conversion): string {
  const obstacle = obstacles.find(({ rulesOut }) => rulesOut?.includes('mirror'));
  const at = failure?.place ?? obstacle?.at;
  const cause = `${failure ? 'type-error' : obstacle?.code}${at ? ` at ${show(at)}` : ''}`;
  return `It is a plain object of the native shape, with no helpers, because of ${cause}.`;
}

function notesOnValues(
  { declaration, members }: NativeEnum,
  { form, isInCycle }: Conversion,
): string[] {
  const changed = members.filter((member) => !keepsInitializer(member, form, isInCycle));
  const inputsOf = (asserted: boolean): string => {
    const inputs = changed
      .filter((member) => isAsserted(member, isInCycle) === asserted)
      .flatMap((member) => member.inputs);
    const foreign = inputs.filter((input) => !contains(declaration, input.declaration));
    return [...new Set(foreign.map(({ node }) => node.getText()))].join(', ');
  };
  return [
    inputsOf(false) && `Values are written out, and no longer follow ${inputsOf(false)}.`,
    inputsOf(true) &&
      `The types of some values are written out, and no longer follow ${inputsOf(true)}.`,
  ].filter(Boolean);
}

/** What a user should know about a conversion and cannot see in its diff. */
export function notesOn(subject: NativeEnum, conversion: Conversion): string[] {
  const { declaration, isConst } = subject;
  const { options, sourceFile } = conversion.file;
  // A compiler that sees one file at a time never inlined a member, but most bundlers do.
  const wasInlined = !options.noEmit && !options.isolatedModules && !options.verbatimModuleSyntax;
  const { linkedAt, readOnLoadAt, show } = conversion;
  const isObject = conversion.form === 'object';
  return [
    conversion.form === 'mirror' && noteOnMirror(subject, conversion),
    isObject && noteOnObject(subject, conversion),
    isConst &&
      (wasInlined
        ? 'It was a const enum: its members are no longer inlined.'
        : 'It was a const enum: a bundler that inlined its members will now read them from an object.'),
    linkedAt && `Generated docs may lose the links to its members, as at ${show(linkedAt)}.`,
    !isObject &&
      readOnLoadAt &&
      `A member is read as a module loads, at ${show(readOnLoadAt)}, so esbuild keeps it and the library wherever that module is bundled.`,
    // The rest are about helpers and the missing reverse mappings.
    ...[...subject.notes].filter((note) => !isObject || note === METADATA_NOTE),
    !isObject &&
      ts.findAncestor(declaration, ts.isFunctionLike) &&
      'It is built on every call of its function. Move it out if that is called often.',
    !isObject &&
      !ts.isExternalModule(sourceFile) &&
      'Its file was a script and becomes a module, so its declarations stop being global.',
    ...notesOnValues(subject, conversion),
  ].filter((note) => typeof note === 'string');
}
