import ts from 'typescript';
import { NUMBER_TEXT_NOTE } from '../analysis/idioms/keyed-access.js';
import type { Form, NativeEnum, Place } from '../model.js';
import { displayPath, isWithin } from '../project/paths.js';
import type { ProjectFile } from '../project/workspace.js';
import { isAsserted, keepsInitializer } from '../rewrite/rewrite-members.js';
import { contains } from '../syntax.js';

export interface Conversion {
  readonly form: Form;
  readonly file: ProjectFile;
  readonly isMini: boolean;
  /** The error that the last form before this one added. */
  readonly failure: { readonly place: Place; readonly message: string } | undefined;
  /** The folder outside which nothing is written. */
  readonly root: string;
  /** Where a doc comment first links to one of its members. */
  readonly linkedAt: Place | undefined;
  readonly cwd: string;
}

const show = ({ fileName, line }: Place, cwd: string): string =>
  `${displayPath(cwd, fileName)}:${line}`;

/** Cuts a message short, because the compiler spells out a union of any length. */
const shortened = (message: string): string => message.replace(/^(.{160}).{20,}/s, '$1…');

function noteOnMirror(
  { obstacles }: NativeEnum,
  { failure, root, cwd }: Conversion,
): string | undefined {
  if (failure) {
    const advice = isWithin(root, failure.place.fileName)
      ? ''
      : " That file cannot be given an annotation from this tsconfig's folder. From one above both, the enum may be plain.";
    return `It uses mirror, because the plain form would not compile at ${show(failure.place, cwd)}. ${shortened(failure.message)}${advice}`;
  }
  const { code, reason, at } = obstacles.find(({ rulesOut }) => rulesOut?.includes('plain')) ?? {};
  if (!at) return undefined;
  return code === 'type-error'
    ? `It uses mirror, because ${reason} at ${show(at, cwd)}.`
    : `It uses mirror, because of ${show(at, cwd)}. ${reason}`;
}

function noteOnObject({ obstacles }: NativeEnum, { failure, cwd }: Conversion): string | undefined {
  const obstacle = obstacles.find(({ rulesOut }) => rulesOut?.includes('mirror'));
  if (!failure && !obstacle) return undefined;
  const at = failure?.place ?? obstacle?.at;
  const cause = `${failure ? 'type-error' : obstacle?.code}${at ? ` at ${show(at, cwd)}` : ''}`;
  return `It is a plain object of the native shape, with no helpers, because of ${cause}.`;
}

function noteOnMove({ move }: NativeEnum, { cwd }: Conversion): string | undefined {
  if (!move) return undefined;
  const { code, at } = move.cause;
  const cause = `because of ${code} at ${show(at!, cwd)}`;
  if (move.to === 'top') return `It is moved up, above the code that uses it, ${cause}.`;
  const order =
    'Files that could otherwise load it too late, or load more with it, import it first and must keep that order.';
  return move.to === 'same module'
    ? `Its imports are moved, ${cause}. ${order}`
    : `It is moved to the new module ${displayPath(cwd, move.fileName)}, ${cause}. ${order}`;
}

function notesOnValues(subject: NativeEnum, { form }: Conversion): string[] {
  const { declaration, members } = subject;
  const changed = members.filter((member) => !keepsInitializer(member, form, subject));
  const inputsOf = (asserted: boolean): string => {
    const inputs = changed
      .filter((member) => isAsserted(member, subject) === asserted)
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
  const { linkedAt, cwd, isMini } = conversion;
  const isObject = conversion.form === 'object';
  const notes = [
    conversion.form === 'mirror' && noteOnMirror(subject, conversion),
    isObject && noteOnObject(subject, conversion),
    noteOnMove(subject, conversion),
    isConst &&
      (wasInlined
        ? 'It was a const enum: its members are no longer inlined.'
        : 'It was a const enum: a bundler that inlined its members will now read them from an object.'),
    linkedAt && `Generated docs may lose the links to its members, as at ${show(linkedAt, cwd)}.`,
    ...subject.warnings,
    ...(isObject ? [] : subject.notes),
    !isObject && isMini && subject.traits.has('looked up by text') && NUMBER_TEXT_NOTE,
    !isObject &&
      ts.findAncestor(declaration, ts.isFunctionLike) &&
      'It is built on every call of its function. Move it out if that is called often.',
    !isObject &&
      !ts.isExternalModule(sourceFile) &&
      'Its file was a script and becomes a module, so its declarations stop being global.',
    ...notesOnValues(subject, conversion),
  ];
  return [...new Set(notes.filter((note) => typeof note === 'string'))];
}
