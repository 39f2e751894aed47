import ts from 'typescript';
import type { ProjectFile } from '../../project/workspace.js';
import { walk } from '../../syntax.js';
import type { EnumIndex } from '../enum-index.js';
import { enumsIn } from './enums-in-type.js';

function propTypesOf(
  { expression, typeArguments }: ts.CallExpression,
  checker: ts.TypeChecker,
): ts.Type[] {
  const [declared] = typeArguments ?? [];
  if (!declared || !/^define(Props|Model)$/.test(expression.getText())) return [];
  const type = checker.getTypeFromTypeNode(declared);
  return expression.getText() === 'defineModel'
    ? [type]
    : type.getProperties().map((property) => checker.getTypeOfSymbol(property));
}

/** Vue's compiler reads a prop's run-time type from a native enum, and cannot from ours. */
export function noteVueProps(
  { component, sourceFile, checker }: ProjectFile,
  enumOf: EnumIndex,
): void {
  if (component?.framework !== 'vue') return;
  walk(sourceFile, (node) => {
    const types = ts.isCallExpression(node) ? propTypesOf(node, checker) : [];
    for (const subject of types
      .filter((type) => !checker.isArrayType(type))
      .flatMap((type) => enumsIn(type, checker, enumOf))) {
      const primitive = typeof subject.members[0]?.value;
      subject.notes.add(
        'It types a Vue prop, for which Vue no longer derives a run-time type to warn with. ' +
          `Write the prop as ${subject.name} & ${primitive} to keep that.`,
      );
    }
  });
}
