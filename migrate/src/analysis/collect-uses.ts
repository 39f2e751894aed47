import { ts } from 'ts-morph';
import type { NativeEnum, Obstacle, Use } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Workspace } from '../project/workspace.js';
import { targetOf } from '../symbols.js';
import { keyOf, withWrappers } from '../syntax.js';
import { classifyTypeUse, typeAround } from './classify-type-use.js';
import { classifyValueUse } from './classify-value-use.js';
import type { Mention } from './find-mentions.js';

/** The enum that a symbol stands for, among those given. */
export type EnumIndex = (symbol: ts.Symbol | undefined) => NativeEnum | undefined;

export function indexEnums(enums: readonly NativeEnum[]): EnumIndex {
  const byKey = new Map(enums.map((subject) => [keyOf(subject.declaration), subject]));
  return (symbol) => {
    const declaration = symbol?.declarations?.find(ts.isEnumDeclaration);
    return declaration && byKey.get(keyOf(declaration));
  };
}

/** A name with what qualifies it: `colors.Color` for the `Color` in it. */
function qualified(name: ts.Node): ts.Node {
  const { parent } = name;
  const isLast =
    (ts.isPropertyAccessExpression(parent) && parent.name === name) ||
    (ts.isQualifiedName(parent) && parent.right === name) ||
    ts.isStringLiteralLike(name);
  return isLast ? parent : name;
}

/** Whether the name declares, imports or exports the enum, none of which needs a change. */
const isLink = ({ parent }: ts.Node): boolean =>
  ts.isEnumDeclaration(parent) ||
  ts.isImportOrExportSpecifier(parent) ||
  ts.isImportClause(parent) ||
  ts.isImportEqualsDeclaration(parent) ||
  ts.isExportAssignment(parent) ||
  ts.isQualifiedName(parent);

function classify(
  reference: ts.Node,
  subject: NativeEnum,
  checker: ts.TypeChecker,
): Use | Obstacle | undefined {
  const type = typeAround(reference);
  if (type) return classifyTypeUse(reference, type);
  const { parent } = reference;
  const isBinding = ts.isBindingElement(parent) && parent.initializer !== reference;
  return isBinding || isLink(reference) ? undefined : classifyValueUse(reference, subject, checker);
}

/** Whether code takes a namespace's exports without naming them, so that no use can be followed. */
function isBrowsed(namespace: ts.Node): boolean {
  const object = withWrappers(namespace);
  const { parent } = object;
  return ts.isElementAccessExpression(parent)
    ? parent.expression === object && !ts.isStringLiteralLike(parent.argumentExpression)
    : ts.isCallExpression(parent) && /^Object\.(values|entries)$/.test(parent.expression.getText());
}

/** Records on each enum the uses that must change with it, or the first that rules it out. */
export function collectUses(
  workspace: Workspace,
  mentions: readonly Mention[],
  enumOf: EnumIndex,
): void {
  for (const { node, symbol } of mentions) {
    const { checker } = workspace.fileOf(node);
    const reference = qualified(node);
    const subject = enumOf(symbol);
    if (subject) {
      const verdict = classify(reference, subject, checker);
      if (verdict && 'kind' in verdict) subject.uses.push(verdict);
      else subject.obstacle ??= verdict;
    } else if (symbol.flags & ts.SymbolFlags.ValueModule && isBrowsed(reference)) {
      for (const exported of checker.getExportsOfModule(symbol)) {
        const held = enumOf(targetOf(exported, checker));
        if (held?.hasReverseMappings && !held.isConst) {
          held.obstacle ??= obstacles.reverseMappings(reference);
        }
      }
    }
  }
}
