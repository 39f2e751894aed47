import ts from 'typescript';
import type { DeclaredEnum, Place } from '../../model.js';
import type { ProjectFile } from '../../project/workspace.js';
import { placeOf, walk } from '../../syntax.js';
import type { Tracer } from '../escapes/trace.js';

const MOCKING_CALLS: ReadonlySet<string> = new Set([
  ...['mock', 'doMock', 'setMock', 'unstable_mockModule'].map((name) => `jest.${name}`),
  ...['jest.createMockFromModule', 'jest.requireMock'],
  ...['vi.mock', 'vi.doMock', 'vi.importMock', 'vitest.mock'],
  ...['mock.module', 't.mock.module'],
]);

const isMockingCall = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) &&
  ts.isPropertyAccessExpression(node.expression) &&
  /mock|module/i.test(node.expression.name.text) &&
  MOCKING_CALLS.has(node.expression.getText());

/** Whether a node is in the arguments of `vi.mock(…)` or the like. */
export const isInMockFactory = (node: ts.Node): boolean => !!ts.findAncestor(node, isMockingCall);

/** The `import('./orders')` in `vi.mock(import('./orders'))`, which only names the module. */
export const namesMockedModule = (node: ts.Node): boolean =>
  isMockingCall(node.parent) && node.parent.arguments[0] === node;

/** The enums whose module a file replaces with a mock, each with the place that does so. */
export function findMockedEnums(
  { sourceFile }: Pick<ProjectFile, 'sourceFile'>,
  { heldByModule, heldIn }: Tracer,
): [DeclaredEnum, Place][] {
  const found: [DeclaredEnum, Place][] = [];
  if (!/mock/i.test(sourceFile.text)) return found;
  walk(sourceFile, (node) => {
    const [module] = isMockingCall(node) ? node.arguments : [];
    if (!module) return;
    const holdings = ts.isCallExpression(module) ? heldIn(module) : heldByModule(module);
    for (const { subject, isGuess } of holdings) if (!isGuess) found.push([subject, placeOf(node)]);
  });
  return found;
}
