import ts from 'typescript';
import type { Place } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { Fragment } from '../../project/templates/parser.js';
import type { ProjectFile } from '../../project/workspace.js';
import { diskNameOf } from '../../script-names.js';
import { isBinaryWith, lastNameOf, walk, withWrappers } from '../../syntax.js';
import { classifyHolder, escapeAt } from './classify-holder.js';
import type { Tracer } from '../escapes/trace.js';
import type { Finding, Verdict } from '../finding.js';
import { memberAccessOf } from '../idioms/idiom.js';
import { mentionsIn, type Mention } from './mentions.js';
import type { Template } from './templates.js';
import { classifyUntyped } from './untyped-uses.js';

/** A fragment as a tree, in which its code starts at `offset`. */
interface Piece extends Fragment {
  readonly tree: ts.SourceFile;
  readonly offset: number;
}

/** A value is handed to the template. One that is no expression is a handler's statements. */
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
  const locals = new Set<string>();
  for (const { tree } of pieces) {
    walk(tree, (node) => {
      const declares =
        ts.isParameter(node) || ts.isBindingElement(node) || ts.isVariableDeclaration(node);
      if (declares) locals.add(node.name.getText());
    });
  }
  return locals;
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

/** Whether a mention is in text that stands in the component as it was parsed. */
function isEditable({ node, holding }: Mention, piece: Piece, context: Context): boolean {
  const { template, file } = context;
  return (
    piece.role === 'value' &&
    !holding.doubt &&
    template.fileName === diskNameOf(file?.sourceFile.fileName ?? '') &&
    !!template.markup?.startsWith(piece.code.slice(0, node.end - piece.offset), piece.start)
  );
}

function classify(mention: Mention, piece: Piece, context: Context): Verdict {
  const { node, holding } = mention;
  const { template, file } = context;
  const at = placeIn(template, positionOf(node, piece, template.markup ?? ''));
  const isHidden = context.locals.has(node.getFirstToken()?.getText() ?? node.getText());
  const unchecked = obstacles.uncheckedUse(
    at,
    isHidden ? obstacles.MAYBE_HIDDEN : obstacles.IN_TEMPLATE,
  );
  if (holding.path.length > 0) {
    const verdict = classifyHolder(node, holding, at);
    return verdict.obstacle || verdict.unchecked
      ? { unchecked, warning: verdict.warning }
      : verdict;
  }

  const verdict = classifyUntyped(mention);
  const access = memberAccessOf({ ...holding, reference: node, object: withWrappers(node) });
  if (verdict && access) {
    const obstacle =
      file?.isTyped && needsWidening(access) ? obstacles.widenedInTemplate(at) : undefined;
    return { trait: 'named in a template', obstacle };
  }
  if (!verdict?.rewrites) return verdict ?? { unchecked };
  if (isHidden || !isEditable(mention, piece, context)) return { unchecked };
  const shift = piece.start - piece.offset;
  const edits = verdict.rewrites
    .flatMap((rewrite) => rewrite.edits)
    .map(({ start, end, text }) => ({ start: start + shift, end: end + shift, text }));
  return { ...verdict, rewrites: [{ moduleName: file!.sourceFile.fileName, at, edits }] };
}

const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;

/** In text that no parser could read, each word counts as a use of whatever it would hold. */
function findInText(text: string, start: number, template: Template, tracer: Tracer): Finding[] {
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const asProperty = ts.factory.createPropertyAccessExpression(ts.factory.createNull(), word);
    return [...template.scope(word), ...tracer.heldIn(asProperty, template.scope)]
      .filter(({ isGuess, path }) => !isGuess || text.includes(String(path[0])))
      .map(({ subject }) => ({
        subject,
        unchecked: obstacles.uncheckedUse(
          placeIn(template, start + index),
          obstacles.unparsed(template.fileName),
        ),
      }));
  });
}

/** What a template's code means for each enum. It is judged as a script's code is where that has no types. */
export function findTemplateUses(
  template: Template,
  tracer: Tracer,
  file: ProjectFile | undefined,
): Finding[] {
  const { markup, fragments, scope } = template;
  if (markup === undefined) {
    const at = placeIn(template, 0);
    return scope('this').map((holding) => {
      const verdict = escapeAt(at, holding);
      const unchecked = verdict.unchecked && obstacles.uncheckedUse(at, obstacles.NO_TEMPLATE);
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
          subject: mention.holding.subject,
        }))
      : findInText(fragments[index]!.code, fragments[index]!.start, template, tracer),
  );
}
