import { ts } from 'ts-morph';
import type { Form, NativeEnum } from './model.js';
import type { Location } from './report.js';
import { isVisibleOutside } from './rewrite/visibility.js';
import { keepsInitializer } from './rewrite/rewrite-members.js';
import { contains } from './syntax.js';

export interface Conversion {
  readonly form: Form;
  readonly isInCycle: boolean;
  readonly plainFailsAt: Location | undefined;
  /** Files outside the project that hold the enum's name. */
  readonly unseenFiles: readonly string[];
}

/** What a user should know about a conversion and cannot see in its diff. */
export function notesOn(subject: NativeEnum, conversion: Conversion): string[] {
  const { form, isInCycle, plainFailsAt, unseenFiles } = conversion;
  const { declaration, members, isConst } = subject;
  const notes: string[] = [];
  if (plainFailsAt) {
    const { file, line } = plainFailsAt;
    notes.push(`It uses mirror, because the plain form would not compile at ${file}:${line}.`);
  }
  if (isConst) notes.push('It was a const enum: its members are no longer inlined.');
  if (subject.isInMetadata) {
    notes.push(
      'Decorator metadata records its type. A build that compiles each file alone now records Object.',
    );
  }
  if (subject.uses.some(({ kind }) => kind === 'reverse-lookup' || kind === 'value-test')) {
    notes.push(
      "Its lookups by number no longer find the number's text, such as a cast key from Object.keys.",
    );
  }
  if (ts.findAncestor(declaration, ts.isFunctionLike)) {
    notes.push('It is built on every call of its function. Move it out if that is called often.');
  }
  if (!ts.isExternalModule(declaration.getSourceFile())) {
    notes.push(
      'Its file was a script and becomes a module, so its declarations stop being global.',
    );
  }
  const cutOff = members
    .filter((member) => !keepsInitializer(member, form, isInCycle))
    .flatMap(({ inputs }) => inputs)
    .filter((input) => !contains(declaration, input.declaration))
    .map(({ node }) => node.getText());
  if (cutOff.length > 0) {
    notes.push(`Values are written out, and no longer follow ${[...new Set(cutOff)].join(', ')}.`);
  }
  const [first, ...others] = isVisibleOutside(declaration) ? unseenFiles : [];
  if (first) {
    const rest =
      others.length > 0 ? ` and ${others.length} more that mention it` : ', which mentions it';
    notes.push(`Not checked, being outside the tsconfig: ${first}${rest}.`);
  }
  return notes;
}
