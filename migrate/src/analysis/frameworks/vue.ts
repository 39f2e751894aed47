import ts from 'typescript';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { ProjectFile } from '../../project/workspace.js';
import { descendantsOf, nodesIn } from '../../syntax.js';
import { enumsIn, type EnumIndex } from '../enum-index.js';
import type { Finding } from '../finding.js';
import { writeOut } from '../write-out.js';

const HOISTED_MACRO = /^(withDefaults|define(Props|Emits|Model|Options))$/;

/** Code that Vue moves out of `setup`: the arguments of a macro, and the defaults of destructured props. */
function isHoisted(node: ts.Node): boolean {
  const call = ts.isVariableDeclaration(node) ? node.initializer : node;
  return !!call && ts.isCallExpression(call) && HOISTED_MACRO.test(call.expression.getText());
}

/** Vue moves a macro out of `setup`, and a native enum with it. It refuses to move a constant. */
export function checkVueMacros(subject: DeclaredEnum, file: ProjectFile): Finding[] {
  const { declaration, name } = subject;
  const { component, sourceFile } = file;
  const script = component?.scripts.find(({ end }) => declaration.end <= end);
  if (component?.framework !== 'vue' || !/\ssetup\b/.test(script?.attributes ?? '')) return [];
  return nodesIn(sourceFile, ts.isIdentifier)
    .filter((node) => node.text === name && ts.findAncestor(node, isHoisted))
    .filter((node) => !ts.findAncestor(node, ts.isTypeNode))
    .map((use) => ({
      subject,
      obstacle: obstacles.inVueMacro(use),
      cure: writeOut(use, subject, file),
    }));
}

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
  const isSpeltOut = descendantsOf(node).some(({ kind }) => kind === ts.SyntaxKind.StringKeyword);
  const has = (flags: ts.TypeFlags): boolean =>
    type.isUnion() && type.types.some((part) => part.flags & flags);
  return !isSpeltOut && has(ts.TypeFlags.BooleanLike) && has(ts.TypeFlags.StringLike);
}

/** Vue's compiler reads a prop's run-time type from a native enum, and cannot from a converted one. */
export function checkVueProps(
  { component, sourceFile, checker }: ProjectFile,
  enumOf: EnumIndex,
): Finding[] {
  if (component?.framework !== 'vue') return [];
  return nodesIn(sourceFile, ts.isCallExpression)
    .flatMap((call) => propsOf(call, checker))
    .filter(({ type }) => !checker.isArrayType(type))
    .flatMap((prop) =>
      enumsIn(prop.type, checker, enumOf).map((subject) => ({
        subject,
        unchecked: wouldBeCast(prop) ? obstacles.besideBoolean(prop.node) : undefined,
        note:
          'It types a Vue prop, for which Vue no longer derives a run-time type to warn with. ' +
          `Write the prop as ${subject.name} & ${typeof subject.members[0]?.value} to keep that.`,
      })),
    );
}
