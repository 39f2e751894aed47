import ts from 'typescript';
import { groupBy } from '../collections.js';
import type { Adjusted, Adjustment, NativeEnum } from '../model.js';
import { contains, fileNameOf } from '../syntax.js';
import { declarationsBehind, nearestSuspects, nodeAt } from './suspects.js';
import { isCuredIn, type Bench, type NewError } from './trial.js';

/** If one error needs more annotations than this, a mirror reads better. */
const MOST_FOR_ONE_ERROR = 6;
/** How many declarations are tried alone, each at the cost of a trial, before all are tried together. */
const TRIED_ALONE = 2;

/** The value that an error is about. The compiler often marks what receives it. */
function valueAt(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression ?? node;
  if (parent && ts.isBinaryExpression(parent) && parent.left === node) return parent;
  const { name, initializer } = (parent ?? {}) as Partial<ts.VariableDeclaration>;
  return (name === node && initializer) || node;
}

/** Arithmetic on members gives `number`, and only a declared enum's type accepts any `number`. */
function isAboutAnyNumber(error: NewError): boolean {
  const value = valueAt(nodeAt(error));
  const checker = error.unit.project.program.getTypeChecker();
  return ts.isExpression(value) && !!(checker.getTypeAtLocation(value).flags & ts.TypeFlags.Number);
}

const isPartOfLiteral = ({ parent }: ts.Node): boolean =>
  !!parent &&
  (ts.isPropertyAssignment(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent));

/** The expressions whose types are at odds in an error: the receiver of a value first, then the value. */
function partiesTo(node: ts.Node): ts.Node[] {
  const { parent } = ts.findAncestor(node, (outer) => !isPartOfLiteral(outer)) ?? node;
  if (!parent) return [node];
  if (ts.isCaseClause(parent)) return [parent.parent.parent.expression];
  const receiver = ts.isCallExpression(parent)
    ? parent.expression
    : ts.isBinaryExpression(parent) && parent.left;
  return receiver && receiver !== node ? [receiver, node] : [node];
}

/**
 * The code that may hold an error's cause, nearest first. It starts with the expressions in the
 * error, and goes on to the declarations of the names in them.
 */
function holdersOf(error: NewError): ts.Node[] {
  const checker = error.unit.project.program.getTypeChecker();
  const parties = partiesTo(nodeAt(error));
  const behind = parties.map((party) => declarationsBehind(party, checker));
  const steps = (behind[0] ?? []).flatMap((_, step) => behind.map((each) => each[step] ?? []));
  return [
    ...parties,
    ...steps.flatMap((nodes) =>
      nodes.toSorted((first, second) => first.getWidth() - second.getWidth()),
    ),
  ];
}

/**
 * The sets of adjustments that might fix an error. The nearest few are tried one at a time, and
 * then together.
 */
function candidatesFor(
  error: NewError,
  open: ReadonlyMap<string, Adjustment[]>,
  { adjusted, rewriteOf }: Bench,
): Adjustment[][] {
  const sets: Adjustment[][] = [];
  for (const holder of holdersOf(error)) {
    const within = (open.get(fileNameOf(holder)) ?? []).filter(({ node }) =>
      contains(holder, node),
    );
    const set = within.filter((adjustment) => !adjusted.has(adjustment) && rewriteOf(adjustment));
    const isNew = set.some((adjustment) => !sets.flat().includes(adjustment));
    const lines = new Set(set.map((adjustment) => rewriteOf(adjustment)?.at.line));
    if (isNew && lines.size <= MOST_FOR_ONE_ERROR && sets.length < MOST_FOR_ONE_ERROR)
      sets.push(set);
  }
  return sets.length > 1 ? [...sets.slice(0, TRIED_ALONE), sets.flat()] : sets;
}

/** Finds the annotations that cure errors without a change of form. All errors share the trials. */
export function adjustFor(errors: readonly NewError[], bench: Bench): Adjusted {
  const { plan, adjusted, trialOf, rewriteOf, onProgress } = bench;
  const written = (adjustments: readonly Adjustment[]): Adjusted =>
    new Map(adjustments.map((adjustment) => [adjustment, rewriteOf(adjustment)!]));
  const isPlain = (subject: NativeEnum): boolean => plan.get(subject) === 'plain';
  const needMirrors = new Set(
    errors
      .filter(isAboutAnyNumber)
      .flatMap((error) => nearestSuspects(error, bench).filter(isPlain)),
  );
  const open = groupBy(
    [...plan]
      .filter(([subject, form]) => form !== 'object' && !needMirrors.has(subject))
      .flatMap(([subject]) => subject.adjustments),
    ({ node }) => fileNameOf(node),
  );
  const searches = new Map(
    errors
      .filter((error) => error.unit.part === 'source' && !isAboutAnyNumber(error))
      .map((error) => [error, candidatesFor(error, open, bench)]),
  );

  const adjustments: Adjustment[] = [];
  const cured = new Set<NewError>();
  for (let step = 0; step <= TRIED_ALONE; step++) {
    const tried = [...searches].flatMap(([error, sets]) =>
      sets[step] && !cured.has(error) ? { error, set: sets[step]! } : [],
    );
    if (tried.length === 0) break;
    onProgress(`Trying annotations for ${tried.length} new errors`);
    const trial = trialOf(
      plan,
      new Map([...adjusted, ...written([...adjustments, ...tried.flatMap(({ set }) => set)])]),
    );
    for (const { error, set } of tried.filter((each) => isCuredIn(trial, each.error))) {
      cured.add(error);
      adjustments.push(...set);
    }
  }
  return written(adjustments);
}
