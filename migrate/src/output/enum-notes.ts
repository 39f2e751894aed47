import ts from 'typescript';
import { NUMBER_TEXT_NOTE } from '../analysis/idioms/keyed-access.js';
import { distinct } from '../collections.js';
import type { Form, Move, NativeEnum, Place } from '../model.js';
import { displayPath, isWithin } from '../project/paths.js';
import { isAsserted, keepsInitializer } from '../rewrite/rewrite-members.js';
import { contains } from '../syntax.js';
import { collect, type Note, type Run } from './run-notes.js';

const show = ({ fileName, line }: Place, cwd: string): string =>
  `${displayPath(cwd, fileName)}:${line}`;

/** Cuts a message short, because the compiler spells out a union of any length. */
const shortened = (message: string): string => message.replace(/^(.{160}).{20,}/s, '$1…');

function noteOnMirror(subject: NativeEnum, { settlement, workspace, cwd }: Run): Note {
  const failure = settlement.forcedAt.get(subject);
  if (failure) {
    const advice = isWithin(workspace.root, failure.place.fileName)
      ? ''
      : " That file cannot be given an annotation from this tsconfig's folder. From one above both, the enum may be plain.";
    return `It uses mirror, because the plain form would not compile at ${show(failure.place, cwd)}. ${shortened(failure.message)}${advice}`;
  }
  const cause = subject.obstacles.find(({ rulesOut }) => rulesOut.includes('plain'));
  return cause && `It uses mirror, because ${cause.reason} at ${show(cause.at!, cwd)}.`;
}

function noteOnObject(subject: NativeEnum, { settlement, cwd }: Run): Note {
  const failure = settlement.forcedAt.get(subject);
  const obstacle = subject.obstacles.find(({ rulesOut }) => rulesOut.includes('mirror'));
  const at = failure?.place ?? obstacle?.at;
  const cause = `${failure ? 'type-error' : obstacle?.code}${at ? ` at ${show(at, cwd)}` : ''}`;
  return `It is a plain object of the native shape, with no helpers, because of ${cause}.`;
}

function noteOnMove({ to, fileName, cause: { code, at } }: Move, cwd: string): Note {
  const cause = `because of ${code} at ${show(at!, cwd)}`;
  if (to === 'top') return `It is moved up, above the code that uses it, ${cause}.`;
  const order =
    'Files that could otherwise load it too late, or load more with it, import it first and must keep that order.';
  return to === 'same module'
    ? `Its imports are moved, ${cause}. ${order}`
    : `It is moved to the new module ${displayPath(cwd, fileName)}, ${cause}. ${order}`;
}

/**
 * Notes which other names the members read, in cases where a value or its type has become a
 * literal.
 */
function notesOnValues(subject: NativeEnum, form: Form): Note[] {
  const { declaration, members } = subject;
  const changed = members.filter((member) => !keepsInitializer(member, form, subject));
  const [values, types] = [false, true].map((asserted) => {
    const inputs = changed
      .filter((member) => isAsserted(member, subject) === asserted)
      .flatMap((member) => member.inputs)
      .filter((input) => !contains(declaration, input.declaration));
    return distinct(inputs.map(({ node }) => node.getText())).join(', ');
  });
  return [
    values && `Values are written out, and no longer follow ${values}.`,
    types && `The types of some values are written out, and no longer follow ${types}.`,
  ];
}

/** The notes that hold only for the forms that call `defineEnum`. */
const notesOnLibrary = ({ declaration, notes, traits }: NativeEnum, { flags }: Run): Note[] => [
  ...notes,
  traits.has('handed on as .members') &&
    'It is handed on as .members, which is frozen: code that changes it now throws.',
  flags.mini && traits.has('looked up by text') && NUMBER_TEXT_NOTE,
  ts.findAncestor(declaration, ts.isFunctionLike) &&
    'It is built on every call of its function. Move it out if that is called often.',
  !ts.isExternalModule(declaration.getSourceFile()) &&
    'Its file was a script and becomes a module, so its declarations stop being global.',
];

/** What a user should know about one enum's conversion, and cannot see in the diff. */
export function notesOnEnum(subject: NativeEnum, form: Form, run: Run): string[] {
  const { declaration, isConst, move } = subject;
  const { options } = run.workspace.fileOf(declaration);
  // A compiler that sees one file at a time never inlined a member, but most bundlers do.
  const wasInlined = !options.noEmit && !options.isolatedModules && !options.verbatimModuleSyntax;
  return collect([
    form === 'mirror' && noteOnMirror(subject, run),
    form === 'object' && !run.flags.noLibrary && noteOnObject(subject, run),
    move && noteOnMove(move, run.cwd),
    isConst &&
      (wasInlined
        ? 'It was a const enum: its members are no longer inlined.'
        : 'It was a const enum: a bundler that inlined its members will now read them from an object.'),
    ...subject.warnings,
    ...(form === 'object' ? [] : notesOnLibrary(subject, run)),
    ...notesOnValues(subject, form),
  ]);
}
