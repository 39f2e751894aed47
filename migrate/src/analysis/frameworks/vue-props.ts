import ts from 'typescript';
import type { ProjectFile } from '../../project/workspace.js';
import { walk } from '../../syntax.js';
import type { EnumIndex } from '../enum-index.js';
import type { Finding } from '../finding.js';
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
): Finding[] {
  if (component?.framework !== 'vue') return [];
  const types: ts.Type[] = [];
  walk(sourceFile, (node) => {
    if (ts.isCallExpression(node)) types.push(...propTypesOf(node, checker));
  });
  return types
    .filter((type) => !checker.isArrayType(type))
    .flatMap((type) => enumsIn(type, checker, enumOf))
    .map((subject) => ({
      subject,
      note:
        'It types a Vue prop, for which Vue no longer derives a run-time type to warn with. ' +
        `Write the prop as ${subject.name} & ${typeof subject.members[0]?.value} to keep that.`,
    }));
}
