import ts from 'typescript';
import * as obstacles from '../../obstacles.js';
import type { ProjectFile } from '../../project/workspace.js';
import { walk, withoutWrappers, withWrappers } from '../../syntax.js';
import type { EnumIndex } from '../enum-index.js';
import { keyReadBy } from '../escapes/bindings.js';
import type { Finding } from '../finding.js';
import { readsNoHelper } from '../idioms/member-access.js';

/**
 * A schema of zod's or valibot's keeps the object as its `enum`, and zod's `exclude` copies from
 * that. The schema's type names the enum, however far the schema has come.
 */
export function checkSchemas({ sourceFile, checker }: ProjectFile, enumOf: EnumIndex): Finding[] {
  const findings: Finding[] = [];
  if (!/exclude|enum/.test(sourceFile.text)) return findings;
  walk(sourceFile, (node) => {
    if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return;
    const key = keyReadBy(node);
    if (key !== 'exclude' && key !== 'enum') return;
    const schema = checker.getTypeAtLocation(withoutWrappers(node.expression));
    const kept = schema.getNonNullableType().getProperty('enum');
    const type = kept && checker.getTypeOfSymbol(kept);
    const subject = type && type.flags & ts.TypeFlags.Object ? enumOf(type.getSymbol()) : undefined;
    if (!subject?.hasReverseMappings) return;
    if (
      key === 'exclude' ||
      !readsNoHelper({ subject, reference: node, object: withWrappers(node) })
    )
      findings.push({ subject, obstacle: obstacles.keptBySchema(node) });
  });
  return findings;
}
