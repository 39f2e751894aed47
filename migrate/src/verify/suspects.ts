import ts from 'typescript';
import { enumDeclarationOf, type EnumIndex } from '../analysis/enum-index.js';
import { distinct } from '../collections.js';
import type { NativeEnum } from '../model.js';
import { resolveName } from '../symbols.js';
import { descendantsOf, nodeCovering, nodesIn } from '../syntax.js';
import type { Bench, NewError } from './trial.js';

/** How many properties or declarations away from an error to look. */
const DEPTH = 3;

/** The enums in the original types of some nodes, to a depth of properties. */
function enumsInTypesOf(
  nodes: readonly ts.Node[],
  depth: number,
  checker: ts.TypeChecker,
  enumOf: EnumIndex<NativeEnum>,
): NativeEnum[] {
  const found = new Set<NativeEnum>();
  const searchedTo = new Map<ts.Type, number>();

  function search(type: ts.Type | undefined, remaining: number): void {
    if (!type || (searchedTo.get(type) ?? -1) >= remaining) return;
    searchedTo.set(type, remaining);
    const subject = enumOf(enumDeclarationOf(type) ?? type.getSymbol());
    if (subject) found.add(subject);
    else if (type.isUnionOrIntersection()) for (const part of type.types) search(part, remaining);
    else if (remaining > 0) for (const part of partsOf(type)) search(part, remaining - 1);
  }

  function partsOf(type: ts.Type): readonly ts.Type[] {
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    const isOwn = !type.getSymbol()?.declarations?.[0]?.getSourceFile().isDeclarationFile;
    const signatures = type.getCallSignatures();
    return [
      ...(type.aliasTypeArguments ?? []),
      ...((type as ts.TypeReference).typeArguments ?? []),
      ...signatures.map((signature) => signature.getReturnType()),
      ...[
        ...signatures.flatMap(({ parameters }) => parameters),
        ...(isOwn ? type.getProperties() : []),
      ].map((symbol) => checker.getTypeOfSymbol(symbol)),
    ];
  }

  for (const node of nodes) {
    if (ts.isExpression(node)) search(checker.getContextualType(node), depth);
    if (ts.isExpression(node) || ts.isTypeNode(node))
      search(checker.getTypeAtLocation(node), depth);
  }
  return [...found];
}

const symbolsIn = (nodes: readonly ts.Node[], checker: ts.TypeChecker): ts.Symbol[] =>
  nodes
    .flatMap((node) => nodesIn(node, ts.isIdentifier))
    .flatMap((name) => resolveName(name, checker) ?? []);

/** The declarations of a node's names, then those of the names in them, and so on. */
export function declarationsBehind(root: ts.Node, checker: ts.TypeChecker): ts.Node[][] {
  const steps: ts.Node[][] = [];
  for (let step = 0; step < DEPTH; step++) {
    const declarations = distinct(symbolsIn(steps.at(-1) ?? [root], checker))
      .filter(({ flags }) => !(flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Class)))
      .flatMap((symbol) => symbol.declarations ?? [])
      .filter((declaration) => !declaration.getSourceFile().isDeclarationFile);
    // `const [state] = useState(…)` has its type from the whole declaration.
    steps.push(
      declarations.map((each) =>
        ts.isBindingElement(each) ? ts.walkUpBindingElementsAndPatterns(each) : each,
      ),
    );
  }
  return steps;
}

export const nodeAt = ({ unit, start, end }: NewError): ts.Node =>
  nodeCovering(unit.sourceFile, start, end);

/**
 * The enums that may have caused an error, in groups from nearest to furthest: at the error itself,
 * then in its statement. This is only a guess that saves trials, so each group is worked out when
 * it is needed.
 */
export function* suspectsOf(
  error: NewError,
  enumOf: EnumIndex<NativeEnum>,
): Generator<readonly NativeEnum[]> {
  yield error.owners;
  const checker = error.unit.project.program.getTypeChecker();
  const node = nodeAt(error);
  const culprit = (ts.isReturnStatement(node) && node.expression) || node;
  yield enumsInTypesOf([culprit], 0, checker, enumOf);
  yield enumsInTypesOf(descendantsOf(node), 0, checker, enumOf);
  const statement = ts.findAncestor(
    node,
    (outer) => ts.isStatement(outer) || ts.isClassElement(outer),
  );
  if (!statement) return;
  const nodes = descendantsOf(statement);
  yield enumsInTypesOf(nodes, 0, checker, enumOf);
  yield enumsInTypesOf(nodes, DEPTH, checker, enumOf);
  // Some types keep no trace of their enum, so the last group is found by name.
  const sources = [statement, ...declarationsBehind(statement, checker).slice(0, -1).flat()];
  yield distinct(symbolsIn(sources, checker).flatMap((symbol) => enumOf(symbol) ?? []));
}

export function nearestSuspects(error: NewError, { plan, enumOf }: Bench): NativeEnum[] {
  for (const circle of suspectsOf(error, enumOf)) {
    const suspects = circle.filter((subject) => plan.has(subject));
    if (suspects.length > 0) return suspects;
  }
  return [];
}
