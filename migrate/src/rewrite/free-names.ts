import ts from 'typescript';
import { memoize } from '../memoize.js';
import { walk } from '../syntax.js';

/** Every identifier that could clash with a new declaration. */
export const namesIn = memoize((file: ts.SourceFile): ReadonlySet<string> => {
  const names = new Set<string>();
  walk(file, (node) => {
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    const isProperty =
      ts.isPropertyAccessExpression(parent) ||
      ts.isPropertyAssignment(parent) ||
      ts.isPropertySignature(parent) ||
      ts.isEnumMember(parent);
    if (!isProperty || parent.name !== node) names.add(node.text);
  });
  return names;
});

export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let suffix = 2; isTaken(name); suffix++) name = `${wanted}${suffix}`;
  return name;
}
