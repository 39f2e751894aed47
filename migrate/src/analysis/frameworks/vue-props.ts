import ts from 'typescript';
import { FORMS } from '../../model.js';
import { BESIDE_BOOLEAN, uncheckedUse } from '../../obstacles.js';
import type { ProjectFile } from '../../project/workspace.js';
import { placeOf, walk } from '../../syntax.js';
import type { EnumIndex } from '../enum-index.js';
import type { Finding } from '../finding.js';
import { enumsIn } from './enums-in-type.js';

interface Prop {
  readonly type: ts.Type;
  /** Where that type is written. */
  readonly node: ts.Node;
}

function propsOf(
  { expression, typeArguments }: ts.CallExpression,
  checker: ts.TypeChecker,
): Prop[] {
  const [node] = typeArguments ?? [];
  if (!node || !/^define(Props|Model)$/.test(expression.getText())) return [];
  const type = checker.getTypeFromTypeNode(node);
  return expression.getText() === 'defineModel'
    ? [{ type, node }]
    : type.getProperties().map((property) => ({
        type: checker.getTypeOfSymbol(property),
        node: property.valueDeclaration ?? node,
      }));
}

/** Vue casts an empty attribute to `true` unless it sees that the prop takes a string too. */
function wouldBeCast({ type, node }: Prop): boolean {
  let isSpeltOut = false;
  walk(node, ({ kind }) => void (isSpeltOut ||= kind === ts.SyntaxKind.StringKeyword));
  const has = (flags: ts.TypeFlags): boolean =>
    type.isUnion() && type.types.some((part) => part.flags & flags);
  return !isSpeltOut && has(ts.TypeFlags.BooleanLike) && has(ts.TypeFlags.StringLike);
}

/** Vue's compiler reads a prop's run-time type from a native enum, and cannot from ours. */
export function noteVueProps(
  { component, sourceFile, checker }: ProjectFile,
  enumOf: EnumIndex,
): Finding[] {
  if (component?.framework !== 'vue') return [];
  const props: Prop[] = [];
  walk(sourceFile, (node) => {
    if (ts.isCallExpression(node)) props.push(...propsOf(node, checker));
  });
  return props
    .filter(({ type }) => !checker.isArrayType(type))
    .flatMap((prop) =>
      enumsIn(prop.type, checker, enumOf).map((subject) => ({
        subject,
        unchecked: wouldBeCast(prop)
          ? { ...uncheckedUse(placeOf(prop.node), BESIDE_BOOLEAN), rulesOut: FORMS }
          : undefined,
        note:
          'It types a Vue prop, for which Vue no longer derives a run-time type to warn with. ' +
          `Write the prop as ${subject.name} & ${typeof subject.members[0]?.value} to keep that.`,
      })),
    );
}
