import ts from 'typescript';
import type { Place } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { Fragment } from '../../project/templates/parser.js';
import type { ProjectFile } from '../../project/workspace.js';
import { diskNameOf } from '../../script-names.js';
import { isBinaryWith, isSlot, lastNameOf, nodesIn } from '../../syntax.js';
import type { Tracer } from '../escapes/trace.js';
import type { Finding, Verdict } from '../finding.js';
import { memberAccessOf } from '../idioms/idiom.js';
import { classifyHolder, escapeAt } from './classify-holder.js';
import { mentionsIn, type Mention, type ReadFile } from './mentions.js';
import type { Template } from './templates.js';
import { classifyUntyped, uncheckedUse } from './untyped-uses.js';

/** A fragment as a tree, in which its code starts at `offset`. */
interface Piece extends Fragment {
  readonly tree: ts.SourceFile;
  readonly offset: number;
}

/**
 * The code to put around a fragment so that it parses. A value is first tried as an argument, and
 * then as the statements of an event handler.
 */
const FRAMES = {
  value: [
    ['show(', '\n)'],
    ['() => {', '\n}'],
  ],
  pattern: [['(', '\n) => {}']],
} as const;

function parseFragment(fragment: Fragment, fileName: string): Piece | undefined {
  for (const [opening, closing] of FRAMES[fragment.role === 'pattern' ? 'pattern' : 'value']) {
    const text = opening + fragment.code + closing;
    const tree = ts.createSourceFile(`${fileName}.ts`, text, ts.ScriptTarget.Latest, true);
    const { parseDiagnostics } = tree as unknown as { parseDiagnostics: readonly unknown[] };
    if (parseDiagnostics.length === 0) return { ...fragment, tree, offset: opening.length };
  }
  return undefined;
}

/** The names that a template declares anywhere, each of which may hide one of its script's. */
function localsOf(pieces: readonly Piece[]): Set<string> {
  const declarations = pieces.flatMap(({ tree }) =>
    nodesIn(tree, (node) => isSlot(node) || ts.isBindingElement(node)),
  );
  return new Set(declarations.map(({ name }) => name.getText()));
}

const placeIn = ({ fileName, markup = '', firstLine }: Template, position: number): Place => ({
  fileName,
  line: firstLine + markup.slice(0, position).split(/\r\n|\r|\n/).length - 1,
});

/** Where a node's name stands in the markup. A parser may have changed the text before it. */
function positionOf(node: ts.Node, { code, offset, start }: Piece, markup: string): number {
  const name = lastNameOf(node) ?? node;
  const earlier = code.slice(0, name.getStart() - offset).split(name.getText()).length - 1;
  const parts = markup.slice(start).split(name.getText(), earlier + 2);
  return parts.length < earlier + 2
    ? start
    : start + parts.slice(0, -1).join(name.getText()).length;
}

/** `[Tab.A, Tab.B].includes(tab)` and `Bits.A | Bits.B`, which compile only with a declared enum's types. */
function needsWidening({ parent }: ts.Node): boolean {
  const method = ts.isArrayLiteralExpression(parent) ? lastNameOf(parent.parent)?.text : undefined;
  return method === 'includes' || method === 'indexOf' || isBinaryWith(parent, '|', '^');
}

interface Context {
  readonly template: Template;
  readonly locals: ReadonlySet<string>;
  /** The component, if it is one of the project's files. */
  readonly file: ProjectFile | undefined;
}

/**
 * Whether a mention can be edited. That requires the fragment to match the component's own text up
 * to the mention.
 */
function isEditable({ reference, doubt }: Mention, piece: Piece, context: Context): boolean {
  const { template, file } = context;
  return (
    piece.role === 'value' &&
    !doubt &&
    template.fileName === diskNameOf(file?.sourceFile.fileName ?? '') &&
    !!template.markup?.startsWith(piece.code.slice(0, reference.end - piece.offset), piece.start)
  );
}

function classify(mention: Mention, piece: Piece, context: Context): Verdict {
  const { reference: node, path } = mention;
  const { template, file } = context;
  const at = placeIn(template, positionOf(node, piece, template.markup ?? ''));
  const isHidden = context.locals.has(node.getFirstToken()?.getText() ?? node.getText());
  const unchecked = uncheckedUse(
    mention,
    isHidden ? obstacles.maybeHidden : obstacles.inTemplate,
    at,
  );
  if (path.length > 0) {
    const verdict = classifyHolder(mention, at);
    return verdict.obstacle || verdict.unchecked
      ? { ...unchecked, warning: verdict.warning }
      : verdict;
  }

  const verdict = classifyUntyped(mention);
  const access = memberAccessOf(mention);
  if (verdict && access) {
    const obstacle = obstacles.needsMirror('a template needs its members to widen', at);
    return {
      trait: 'named in a template',
      ...(file?.isTyped && needsWidening(access) && { obstacle }),
    };
  }
  if (!verdict?.rewrites) return verdict ?? unchecked;
  if (isHidden || !isEditable(mention, piece, context)) return unchecked;
  const shift = piece.start - piece.offset;
  const edits = verdict.rewrites
    .flatMap((rewrite) => rewrite.edits)
    .map(({ start, end, text }) => ({ start: start + shift, end: end + shift, text }));
  return { ...verdict, rewrites: [{ moduleName: file!.sourceFile.fileName, at, edits }] };
}

const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;

/** In text that no parser could read, each word that could stand for an enum counts as a use. */
function findInText(text: string, start: number, template: Template, tracer: Tracer): Finding[] {
  const reason = obstacles.unparsed(template.fileName);
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const asProperty = ts.factory.createPropertyAccessExpression(ts.factory.createNull(), word);
    return [...template.scope(word), ...tracer.heldIn(asProperty, template.scope)]
      .filter(({ isGuess, path }) => !isGuess || text.includes(String(path[0])))
      .map(({ subject }) => ({ subject, unchecked: reason(placeIn(template, start + index)) }));
  });
}

/** Judges a template's code, by the rules for a script that has no types. */
export function findTemplateUses(template: Template, { tracer, own: file }: ReadFile): Finding[] {
  const { markup, fragments, scope } = template;
  if (markup === undefined) {
    const at = placeIn(template, 0);
    return scope('this').map((holding) => {
      const verdict = escapeAt(at, holding);
      const unchecked = verdict.unchecked && obstacles.noTemplate(at);
      return { ...verdict, unchecked, subject: holding.subject };
    });
  }
  if (!fragments) return findInText(markup, 0, template, tracer);

  const pieces = fragments.map((fragment) => parseFragment(fragment, template.fileName));
  const context = { template, file, locals: localsOf(pieces.filter((piece) => !!piece)) };
  return pieces.flatMap((piece, index) =>
    piece
      ? mentionsIn(piece.tree, tracer, scope).map((mention) => ({
          ...classify(mention, piece, context),
          subject: mention.subject,
        }))
      : findInText(fragments[index]!.code, fragments[index]!.start, template, tracer),
  );
}
