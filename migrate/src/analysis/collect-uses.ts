import ts from 'typescript';
import type { NativeEnum } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { targetOf } from '../symbols.js';
import { contains, qualified, withWrappers } from '../syntax.js';
import { findHolding, isAlias, isAutoImport, type Holding } from './aliases.js';
import type { EnumIndex } from './enum-index.js';
import { exportsExposedBy } from './exposed-modules.js';
import type { Mention } from './find-mentions.js';
import { record, rewriteAt, STAYS, type Finding } from './finding.js';
import { classifyObjectUse } from './idioms/index.js';
import { memberAccess } from './idioms/member-access.js';
import { mutation } from './idioms/mutation.js';
import { wholeObject } from './idioms/whole-object.js';
import { findLooseProperties } from './loose-properties.js';
import { classifyTypeUse, typeAround } from './type-uses.js';
import type { FindProtection } from './write-protection.js';

/** Whether the name declares, imports or exports the enum, none of which needs a change. */
function isLink(name: ts.Node): boolean {
  const { parent } = name;
  return (
    ts.isEnumDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isImportOrExportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isQualifiedName(parent) ||
    (ts.isBindingElement(parent) && parent.initializer !== name) ||
    ((isAlias(parent) || isAutoImport(parent)) && parent.name === name)
  );
}

function classify(
  reference: ts.Node,
  { subject, alias }: Holding,
  file: ProjectFile,
  { isWritable, loose }: { readonly isWritable: boolean; readonly loose: ReadonlySet<string> },
): Finding {
  const use = { subject, reference, object: withWrappers(reference), file };
  // If a string enum's alias is used whole, it is given the plain record, which has the native shape.
  if (alias && !subject.hasReverseMappings && !isLink(reference)) {
    return mutation(use) ?? memberAccess(use) ?? { trait: 'handed on as .members' };
  }
  const type = typeAround(reference);
  if (type) return classifyTypeUse({ subject, reference, type, file, isWritable });
  if (isLink(reference)) return STAYS;
  const { parent } = reference;
  const escapes = ts.isPropertyDeclaration(parent) && loose.has(parent.name.getText());
  return escapes ? wholeObject(use) : classifyObjectUse(use);
}

/** A use in code that another's rewrite replaces. The object form replaces nothing, and may need the type. */
const covered = (reference: ts.Node): Finding =>
  ts.isTypeReferenceNode(reference.parent)
    ? { rewrite: { ...rewriteAt(reference, () => []), forms: ['object'], namesType: true } }
    : STAYS;

/** Records on each enum what its uses in code mean for it. */
export function collectUses(
  workspace: Workspace,
  mentions: readonly Mention[],
  enumOf: EnumIndex,
  protectionOf: FindProtection,
): void {
  const loose = findLooseProperties(workspace, mentions, enumOf);
  const replaced = new Map<NativeEnum, ts.Node>();
  for (const { node, symbol } of mentions) {
    const file = workspace.fileOf(node);
    const { checker } = file;
    const reference = qualified(node);
    const holding = findHolding(symbol, checker, enumOf);
    if (holding) {
      const around = replaced.get(holding.subject);
      const finding =
        around && contains(around, node)
          ? covered(reference)
          : classify(reference, holding, file, { isWritable: !protectionOf(file), loose });
      if (finding.covers) replaced.set(holding.subject, finding.covers);
      record(holding.subject, finding);
      continue;
    }
    for (const exported of exportsExposedBy(reference, symbol, checker)) {
      const held = enumOf(targetOf(exported, checker));
      if (held?.hasReverseMappings && !held.isConst)
        held.obstacles.push(obstacles.reverseMappings(reference));
    }
  }
}
