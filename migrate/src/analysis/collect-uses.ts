import { ts } from 'ts-morph';
import { insert } from '../edits.js';
import type { NativeEnum } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { targetOf } from '../symbols.js';
import { qualified, withWrappers } from '../syntax.js';
import { findHolding, isAlias, isAutoImport, type Holding } from './aliases.js';
import { isRecordedInMetadata, METADATA_NOTE } from './decorator-metadata.js';
import type { EnumIndex } from './enum-index.js';
import { exportsExposedBy } from './exposed-modules.js';
import type { Mention } from './find-mentions.js';
import { record, rewriteAt, STAYS, type Finding } from './finding.js';
import { classifyObjectUse } from './idioms/index.js';
import { mutation } from './idioms/mutation.js';
import { canAliasMember } from './member-types.js';
import { classifyTypeUse, typeAround } from './type-uses.js';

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

function classifyInType(
  reference: ts.Node,
  type: ts.TypeNode,
  subject: NativeEnum,
  file: ProjectFile,
): Finding {
  let finding = classifyTypeUse(reference, type);
  if (finding.memberType && !canAliasMember(subject, finding.memberType.member)) {
    finding = { rewrite: rewriteAt(type, () => [insert(type.getStart(), 'typeof ')]) };
  }
  if (!file.options.emitDecoratorMetadata || !isRecordedInMetadata(type)) return finding;
  return finding.rewrite
    ? { obstacle: obstacles.decoratorMetadata(type) }
    : { ...finding, note: METADATA_NOTE };
}

function classify(reference: ts.Node, { subject, alias }: Holding, file: ProjectFile): Finding {
  const use = { subject, reference, object: withWrappers(reference), file };
  const type = typeAround(reference);
  // A string enum's alias is given the plain record, so that only a change to it would show.
  if (alias && !subject.hasReverseMappings) return mutation(use) ?? STAYS;
  if (type && subject.hasReverseMappings && ts.isTypeQueryNode(type) && isAlias(type.parent))
    return STAYS;
  if (type) return classifyInType(reference, type, subject, file);
  return isLink(reference) ? STAYS : classifyObjectUse(use);
}

/** Records on each enum what its uses in code mean for it. */
export function collectUses(
  workspace: Workspace,
  mentions: readonly Mention[],
  enumOf: EnumIndex,
): void {
  for (const { node, symbol } of mentions) {
    const file = workspace.fileOf(node);
    const { checker } = file;
    const reference = qualified(node);
    const holding = findHolding(symbol, checker, enumOf);
    if (holding) {
      record(holding.subject, classify(reference, holding, file));
      continue;
    }
    for (const exported of exportsExposedBy(reference, symbol, checker)) {
      const held = enumOf(targetOf(exported, checker));
      if (held?.hasReverseMappings && !held.isConst)
        held.obstacles.push(obstacles.reverseMappings(reference));
    }
  }
}
