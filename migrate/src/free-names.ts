import ts from 'typescript';
import { memoize } from './collections.js';
import { nodesIn } from './syntax.js';

const namesProperty = (name: ts.Identifier): boolean => {
  const { parent } = name;
  const isProperty =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertySignature(parent) ||
    ts.isEnumMember(parent);
  return isProperty && parent.name === name;
};

/** Every identifier that could clash with a new declaration. */
export const namesIn = memoize((file: ts.SourceFile): ReadonlySet<string> => {
  const names = nodesIn(file, ts.isIdentifier).filter((name) => !namesProperty(name));
  return new Set(names.map(({ text }) => text));
});

/** The wanted name, with a number after it if it is taken. */
export function freeName(wanted: string, ...taken: ReadonlySet<string>[]): string {
  let name = wanted;
  for (let suffix = 2; taken.some((names) => names.has(name)); suffix++)
    name = `${wanted}${suffix}`;
  return name;
}
