import ts from 'typescript';
import { groupBy, memoize } from '../../collections.js';
import { isInNodeModules } from '../../project/paths.js';
import { resolveName } from '../../symbols.js';
import {
  contains,
  dottedNameOf,
  isAccess,
  isBinaryWith,
  keyReadBy,
  keyReadFrom,
  lastNameOf,
  nodesIn,
  withoutWrappers,
  withWrappers,
} from '../../syntax.js';
import { enumBehind, typesInside } from './object-type.js';

// Follows an object forwards from where it is passed on, to find code that may change it. It does
// not know every route that a value can take. So it can show that an enum is unsafe to convert, but
// never that it is safe.

/** Besides a property's name, a step can lead to any item of a collection, or to a function's result. */
const ITEM = '[]';
const RESULT = '()';
/** Any number of steps into a value that a dependency made. Its type shows where the object is. */
const UNSEEN = '?';

/** Ends the search in code that wraps a value again and again. */
const MAX_DEPTH = 4;

type Path = readonly string[];

/** An expression, or the target of a declaration, and the steps from its value to the object. */
type Flow = readonly [node: ts.Node, path: Path];

const namesIn = memoize((program: ts.Program) => {
  const names = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !isInNodeModules(file.fileName))
    .flatMap((file) => nodesIn(file, ts.isMemberName));
  return groupBy(names, ({ text }) => text);
});

/**
 * Finds every read of what a name stands for, including reads under a name that an import gives it.
 */
function readsOf(name: ts.MemberName, program: ts.Program): ts.Node[] {
  const checker = program.getTypeChecker();
  const declaration = resolveName(name, checker)?.valueDeclaration;
  const spellings = new Set(declaration ? [name.text] : []);
  // To save time, a local is looked for only in its own function.
  const isLocal =
    declaration &&
    (ts.isParameter(declaration) ? !declaration.modifiers : ts.isVariableDeclaration(declaration));
  const home = isLocal ? ts.findAncestor(declaration, ts.isFunctionLike) : undefined;
  const reads: ts.Node[] = [];
  for (const spelling of spellings) {
    for (const other of namesIn(program).get(spelling) ?? []) {
      const { parent } = other;
      if (home && !contains(home, other)) continue;
      if (resolveName(other, checker)?.valueDeclaration !== declaration) continue;
      if (ts.isImportOrExportSpecifier(parent)) spellings.add(parent.name.text);
      else if (lastNameOf(parent) === other) reads.push(parent);
      else if (ts.isShorthandPropertyAssignment(parent)) reads.push(other);
      else if ((parent as ts.NamedDeclaration).name !== other) reads.push(other);
    }
  }
  return reads;
}

/** What is left of a path once `key` is read. A computed key is `undefined`, and matches any step. */
const pathsBehind = ([step, ...rest]: Path, key: string | undefined): Path[] => {
  if (step === UNSEEN) return [[UNSEEN]];
  const isItem = step === ITEM && !Number.isNaN(Number(key));
  return step !== undefined && (key === undefined || key === step || isItem) ? [rest] : [];
};

/**
 * Where a value goes after it is stored in a name, a pattern or a property: to each place that
 * reads the target.
 */
function storedIn(target: ts.Node, path: Path, program: ts.Program): Flow[] {
  if (ts.isObjectBindingPattern(target) || ts.isArrayBindingPattern(target)) {
    return [...target.elements].filter(ts.isBindingElement).flatMap((element) => {
      const key = ts.isObjectBindingPattern(target) ? keyReadBy(element) : undefined;
      const paths = element.dotDotDotToken && path[0] ? [path] : pathsBehind(path, key);
      return paths.flatMap((rest) => storedIn(element.name, rest, program));
    });
  }
  const name = ts.isMemberName(target) ? target : lastNameOf(target);
  const reads = name ? readsOf(name, program).map((read): Flow => [read, path]) : [];
  if (!isAccess(target)) return reads;
  const owner = withoutWrappers(target.expression);
  return [...reads, ...storedIn(owner, [keyReadBy(target) ?? ITEM, ...path], program)];
}

function returnedBy(owner: ts.SignatureDeclaration, path: Path, program: ts.Program): Flow[] {
  const held = ts.isGetAccessor(owner) ? path : [RESULT, ...path];
  return [[owner, held], ...(owner.name ? storedIn(owner.name, held, program) : [])];
}

/** Where the object may be in a value that a dependency gives out, going by its type. */
function pathsShownBy(type: ts.Type, checker: ts.TypeChecker): Path[] {
  if (enumBehind(type.getNonNullableType())) return [[]];
  return typesInside(type, checker, MAX_DEPTH - 1).some(enumBehind) ? [[UNSEEN]] : [];
}

const signatureOf = (type: ts.Type | undefined): ts.Signature | undefined =>
  type?.isUnion() ? type.types.map(signatureOf).find(Boolean) : type?.getCallSignatures()[0];

/** A dependency or a promise may give the object back, as a call's result or to a callback. */
function throughUnseen(call: ts.CallExpression | ts.NewExpression, program: ts.Program): Flow[] {
  const checker = program.getTypeChecker();
  const given = (call.arguments ?? []).flatMap((callback) => {
    const parameters = signatureOf(checker.getTypeAtLocation(callback))?.declaration?.parameters;
    return [...(parameters ?? [])].filter(ts.isParameter).flatMap(({ name }, index) => {
      const offered = signatureOf(checker.getContextualType(callback))?.parameters[index];
      const paths = offered ? pathsShownBy(checker.getTypeOfSymbol(offered), checker) : [];
      return paths.flatMap((path) => storedIn(name, path, program));
    });
  });
  return [...given, [call, [UNSEEN]]];
}

/** The function whose code a call runs, past its overloads. */
function implementationOf(
  call: ts.CallExpression | ts.NewExpression,
  checker: ts.TypeChecker,
): ts.SignatureDeclaration | undefined {
  const declared = checker.getResolvedSignature(call)?.declaration;
  const name = ts.getNameOfDeclaration(declared);
  const overloads = (name && checker.getSymbolAtLocation(name)?.declarations) ?? [];
  return [declared, ...overloads]
    .filter(ts.isFunctionLike)
    .find((each) => (each as ts.FunctionLikeDeclaration).body);
}

/** `list.forEach(callback)` and `map.get(key)` give out a collection's items. */
function throughMethod(call: ts.CallExpression, path: Path, program: ts.Program): Flow[] {
  const item = path.slice(1);
  const method = lastNameOf(call.expression)?.text ?? '';
  const given = call.arguments.slice(0, 1).flatMap((callback) => {
    const [signature] = program.getTypeChecker().getTypeAtLocation(callback).getCallSignatures();
    const parameter = signature?.declaration?.parameters[method === 'reduce' ? 1 : 0];
    return parameter?.name ? storedIn(parameter.name, item, program) : [];
  });
  if (/^(at|get|find|findLast|pop|shift)$/.test(method)) return [...given, [call, item]];
  const keepsItems = /^(filter|slice|concat|sort|reverse|toSorted|toReversed|values)$/.test(method);
  return keepsItems ? [...given, [call, path]] : given;
}

function passedTo(
  call: ts.CallExpression | ts.NewExpression,
  [value, path]: Flow,
  program: ts.Program,
): Flow[] {
  const { expression: callee } = call;
  const declaration = implementationOf(call, program.getTypeChecker());
  if (declaration) {
    const position = call.arguments!.indexOf(value as ts.Expression);
    return declaration.parameters.flatMap((parameter, index) => {
      if (parameter.dotDotDotToken && index <= position)
        return storedIn(parameter.name, [ITEM, ...path], program);
      return index === position ? storedIn(parameter.name, path, program) : [];
    });
  }
  const name = dottedNameOf(callee);
  // What inherits from a frozen object refuses a write to its members too.
  if (name === 'Object.create') return [[call, path]];
  if (ts.isPropertyAccessExpression(callee) && /\.(push|unshift|add|set)$/.test(name))
    return storedIn(withoutWrappers(callee.expression), [ITEM, ...path], program);
  const [step, ...rest] = path;
  if (step === undefined) return throughUnseen(call, program);
  if (/^(Set|Array\.from|Object\.freeze)$/.test(name)) return [[call, path]];
  if (name === 'Object.entries') return [[call, [ITEM, ITEM, ...rest]]];
  if (name === 'Map') return [[call, [ITEM, ...rest.slice(1)]]];
  const listsIt = name === 'Object.values' || (step === RESULT && name.endsWith('.map'));
  return listsIt ? [[call, [ITEM, ...rest]]] : throughUnseen(call, program);
}

function readFrom(access: ts.Node, [value, path]: Flow, program: ts.Program): Flow[] {
  const { parent: call } = access;
  const read = pathsBehind(path, keyReadFrom(value)).map((rest): Flow => [access, rest]);
  if (!ts.isCallExpression(call) || call.expression !== access) return read;
  return path[0] === ITEM
    ? throughMethod(call, path, program)
    : [...read, ...throughUnseen(call, program)];
}

/** Where a value goes next from where it stands. */
function onwardFrom(flow: Flow, program: ts.Program): Flow[] {
  const [value, path] = flow;
  const { parent } = value;
  if (isAccess(parent)) return parent.expression === value ? readFrom(parent, flow, program) : [];
  if (ts.isCallOrNewExpression(parent)) {
    if (parent.expression !== value) return passedTo(parent, flow, program);
    return path[0] === RESULT ? [[parent, path.slice(1)]] : [];
  }
  if (ts.isArrayLiteralExpression(parent)) return [[parent, [ITEM, ...path]]];
  if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent))
    return path[0] && !ts.isCallOrNewExpression(parent.parent) ? [[parent.parent, path]] : [];
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return [[parent.parent, ['text' in parent.name ? parent.name.text : ITEM, ...path]]];
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    const { name } = parent.initializer.declarations[0]!;
    return pathsBehind(path, undefined).flatMap((item) => storedIn(name, item, program));
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    return owner ? returnedBy(owner, path, program) : [];
  }
  const { name, initializer } = parent as Partial<ts.VariableDeclaration>;
  if (name && initializer === value) return storedIn(name, path, program);
  const { left, right } = parent as Partial<ts.BinaryExpression>;
  if (left && right === value && isBinaryWith(parent, '=', '??=', '||=', '&&='))
    return [[parent, path], ...storedIn(withoutWrappers(left), path, program)];
  const yieldsIt =
    ts.isAwaitExpression(parent) ||
    isBinaryWith(parent, '??', '||') ||
    (right === value && isBinaryWith(parent, '&&', ',')) ||
    (ts.isConditionalExpression(parent) && parent.condition !== value);
  return yieldsIt ? [[parent, path]] : [];
}

/** The expressions whose value may be the object that `start` gives, nearest first. */
export function* placesReachedFrom(start: ts.Node, program: ts.Program): Generator<ts.Node> {
  const pathsAt = memoize<ts.Node, Set<string>>(() => new Set());
  const flows: Flow[] = [[start, []]];
  const checker = program.getTypeChecker();
  for (const [node, steps] of flows) {
    const value = withWrappers(node);
    const [path] =
      steps[0] === UNSEEN ? pathsShownBy(checker.getTypeAtLocation(node), checker) : [steps];
    if (!path || path.length > MAX_DEPTH || pathsAt(value).has(path.join())) continue;
    pathsAt(value).add(path.join());
    if (path.length === 0) yield value;
    flows.push(...onwardFrom([value, path], program));
  }
}
