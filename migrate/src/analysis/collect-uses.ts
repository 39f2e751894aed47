import { ts } from 'ts-morph';
import type { NativeEnum, Obstacle, Use } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { changesItsLine } from '../rewrite/rewrite-use.js';
import { targetOf } from '../symbols.js';
import { holdsLoadedModule, keyOf, withWrappers } from '../syntax.js';
import { classifyTypeUse, typeAround } from './classify-type-use.js';
import { classifyValueUse } from './classify-value-use.js';
import { isRecordedInMetadata } from './decorator-metadata.js';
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
  { checker, options }: ProjectFile,
): Use | Obstacle | undefined {
  const type = typeAround(reference);
  if (type) {
    const use = classifyTypeUse(reference, type);
    if (!options.emitDecoratorMetadata || !isRecordedInMetadata(type)) return use;
    subject.isInMetadata = true;
    return use && changesItsLine(use, subject) ? obstacles.decoratorMetadata(type) : use;
  }
  const { parent } = reference;
  const isBinding = ts.isBindingElement(parent) && parent.initializer !== reference;
  return isBinding || isLink(reference) ? undefined : classifyValueUse(reference, subject, checker);
}

/** Whether a namespace goes where its exports cannot be followed. `spyOn(api, 'get')` names one. */
function isHandedOn(namespace: ts.Node): boolean {
  const object = withWrappers(namespace);
  const { parent } = object;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const position = parent.arguments?.findIndex((argument) => argument === object) ?? -1;
    const next = parent.arguments?.[position + 1];
    const namesAnExport = !!next && ts.isStringLiteralLike(next);
    return position !== -1 && !namesAnExport && parent.expression.getText() !== 'Object.keys';
  }
  return (
    ts.isSpreadAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === object)
  );
}

/** Whether code takes a namespace's exports without naming them, so that no use can be followed. */
function isBrowsed(namespace: ts.Node): boolean {
  const object = withWrappers(namespace);
  const { parent } = object;
  return ts.isElementAccessExpression(parent)
    ? parent.expression === object && !ts.isStringLiteralLike(parent.argumentExpression)
    : ts.isCallExpression(parent) && /^Object\.(values|entries)$/.test(parent.expression.getText());
}

/** The exports that a mention of a module or namespace gives away without naming them. */
function exportsExposedBy(
  reference: ts.Node,
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
): ts.Symbol[] {
  const { flags, valueDeclaration } = symbol;
  const isLoaded = !!valueDeclaration && holdsLoadedModule(valueDeclaration);
  if (!isLoaded && !(flags & ts.SymbolFlags.ValueModule)) return [];
  // A class or function with a namespace is handed on to be called.
  const isCallable = flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Function);
  if (!isBrowsed(reference) && (isCallable || !isHandedOn(reference))) return [];
  return isLoaded
    ? checker.getTypeOfSymbol(symbol).getProperties()
    : checker.getExportsOfModule(symbol);
}

/** Records on each enum the uses that must change with it, or the first that rules it out. */
export function collectUses(
  workspace: Workspace,
  mentions: readonly Mention[],
  enumOf: EnumIndex,
): void {
  for (const { node, symbol } of mentions) {
    const file = workspace.fileOf(node);
    const { checker } = file;
    const reference = qualified(node);
    const subject = enumOf(symbol);
    if (subject) {
      const verdict = classify(reference, subject, file);
      if (verdict && 'kind' in verdict) subject.uses.push(verdict);
      else subject.obstacle ??= verdict;
    } else {
      for (const exported of exportsExposedBy(reference, symbol, checker)) {
        const held = enumOf(targetOf(exported, checker));
        if (held?.hasReverseMappings && !held.isConst) {
          held.obstacle ??= obstacles.reverseMappings(reference);
        }
      }
    }
  }
}
