import ts from 'typescript';
import { resolveName } from '../../symbols.js';
import {
  descendantsOf,
  fileNameOf,
  hasFlag,
  isAccess,
  isAssignment,
  isConstant,
  lastNameOf,
  withoutWrappers,
} from '../../syntax.js';
import { readsNothing } from './runtime-references.js';

/** A top-level statement whose outcome depends on when its module loads. */
export interface Effect {
  readonly statement: ts.Statement;
  /** Whether it may change something. Otherwise it only reads what may have been changed. */
  readonly acts: boolean;
}

/** Calls and constructors that only make a value from their arguments. */
const PURE =
  /^(Symbol(\.for)?|Object\.(freeze|create)|(Weak)?(Map|Set)|RegExp|(\w+\d+)?Array|defineEnum|mirror)$/;

/** The standard library's globals never change, unlike those of a browser or of Node. */
const STANDARD_LIBRARY = /\/lib\.es[\w.]+\.d\.ts$/;

/** Whether a node's code waits for a call, or is never emitted. */
const isDormant = (node: ts.Node): boolean =>
  (ts.isBlock(node) && ts.isFunctionLike(node.parent)) ||
  ts.isArrowFunction(node) ||
  readsNothing(node) ||
  ((ts.isPropertyDeclaration(node.parent) || ts.isParameter(node.parent)) &&
    node.parent.initializer === node &&
    !hasFlag(node.parent, ts.ModifierFlags.Static));

function freezesAnother(call: ts.CallExpression | ts.NewExpression): boolean {
  const object = call.expression.getText() === 'Object.freeze' && call.arguments?.[0];
  return !!object && !!lastNameOf(withoutWrappers(object));
}

const isPureCall = (node: ts.Node): node is ts.CallExpression | ts.NewExpression =>
  ts.isCallOrNewExpression(node) && PURE.test(node.expression.getText()) && !freezesAnother(node);

const acts = (node: ts.Node): boolean =>
  (ts.isCallLikeExpression(node) && !isPureCall(node)) ||
  isAssignment(node) ||
  ts.isAwaitExpression(node) ||
  ts.isThrowStatement(node);

/** A member of an enum or a constant is the same whenever it is read. Any other value may not be. */
function readsState(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (isPureCall(node.parent) && node.parent.expression === node) return false;
  if (ts.isSpreadAssignment(node) || ts.isSpreadElement(node) || ts.isBindingElement(node))
    return true;
  if (isAccess(node))
    return !((resolveName(node.expression, checker)?.flags ?? 0) & ts.SymbolFlags.Enum);
  const isDeclared = ts.isVariableDeclaration(node.parent) && node.parent.name === node;
  if (!ts.isIdentifier(node) || isDeclared) return false;
  const variable = resolveName(node, checker)?.valueDeclaration;
  if (!variable || !ts.isVariableDeclaration(variable)) return false;
  return !isConstant(variable) && !STANDARD_LIBRARY.test(fileNameOf(variable));
}

/** The first statement of a module that changes something, or else the first that reads state. */
export function findEffect(file: ts.SourceFile, checker: ts.TypeChecker): Effect | undefined {
  const nodes = file.statements.flatMap((statement) => descendantsOf(statement, isDormant));
  const cause = nodes.find(acts) ?? nodes.find((node) => readsState(node, checker));
  return (
    cause && { statement: file.statements.find(({ end }) => cause.end <= end)!, acts: acts(cause) }
  );
}
