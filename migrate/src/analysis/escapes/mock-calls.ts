import ts from 'typescript';
import { dottedNameOf } from '../../syntax.js';

/** The methods of Jest and Vitest that mock a module. Any receiver counts, since the calls can be chained. */
const MOCKING =
  /^(mock|doMock|setMock|unstable_mockModule|createMockFromModule|(require|import)Mock)$/;

export function isMockingCall(node: ts.Node): node is ts.CallExpression {
  const callee = ts.isCallExpression(node) && node.expression;
  if (!callee || !ts.isPropertyAccessExpression(callee)) return false;
  // `mock.module` belongs to the test runners of Node and Bun.
  return MOCKING.test(callee.name.text) || /(^|\.)mock\.module$/.test(dottedNameOf(callee));
}

/** `'./orders'`, also in `vi.mock(import('./orders'))`. */
export function mockedBy({ arguments: [first] }: ts.CallExpression): ts.Expression | undefined {
  return first && ts.isCallExpression(first) ? (first.arguments[0] ?? first) : first;
}
