import ts from 'typescript';
import { dottedNameOf } from '../../syntax.js';

/** The methods of Jest and Vitest that mock a module, on whatever object: their calls can be chained. */
const MOCKING =
  /^(mock|doMock|setMock|unstable_mockModule|createMockFromModule|(require|import)Mock)$/;

export function isMockingCall(node: ts.Node): node is ts.CallExpression {
  const callee = ts.isCallExpression(node) && node.expression;
  if (!callee || !ts.isPropertyAccessExpression(callee)) return false;
  // The second is the test runners' of Node and Bun.
  return MOCKING.test(callee.name.text) || /(^|\.)mock\.module$/.test(dottedNameOf(callee));
}

/** `'./orders'`, also in `vi.mock(import('./orders'))`. */
export const specifierOf = ({
  arguments: [first],
}: ts.CallExpression): ts.Expression | undefined =>
  first && ts.isCallExpression(first) ? (first.arguments[0] ?? first) : first;

/** For the parameter through which a factory gets the original module, what names that module. */
export function mockBehindOriginal(declaration: ts.Node): ts.Expression | undefined {
  const call = ts.isParameter(declaration) && declaration.parent.parent;
  return call && isMockingCall(call) ? specifierOf(call) : undefined;
}

/** Whether a node is in the arguments of `vi.mock(…)` or the like. */
export const isInMockFactory = (node: ts.Node): boolean => !!ts.findAncestor(node, isMockingCall);

/** The `import('./orders')` in `vi.mock(import('./orders'))`, which only names the module. */
export const namesMockedModule = (node: ts.Node): boolean =>
  isMockingCall(node.parent) && node.parent.arguments[0] === node;
