import ts from 'typescript';
import { groupBy } from '../../collections.js';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import { packageNameIn } from '../../project/packages.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import {
  fileNameOf,
  keyOf,
  keyReadBy,
  lastNameOf,
  walk,
  withoutWrappers,
  withWrappers,
} from '../../syntax.js';
import { enumBehind, mayBeObjectOf, typesInside } from '../escapes/object-type.js';
import { STAYS, type Finding, type Verdict } from '../finding.js';
import { calleeOn } from '../idioms/idiom.js';
import { readsNoHelper } from '../idioms/member-access.js';
import { mutation } from '../idioms/mutation.js';

/**
 * If the node reads the enum's object back from a schema, gives the type of what it reads. A schema
 * keeps the object as `enum`. zod also keeps it as `def.values` or `def.entries`, and its `exclude`
 * copies from there.
 */
function keptTypeAt(node: ts.Node, checker: ts.TypeChecker): ts.Type | undefined {
  const key = ts.isQualifiedName(node) ? undefined : keyReadBy(node);
  if (key === undefined) return undefined;
  const owner = ts.isBindingElement(node)
    ? node.parent
    : withoutWrappers((node as ts.AccessExpression).expression);
  const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
  const isOfDefinition = /^_?def$/.test(lastNameOf(owner)?.text ?? '');
  const isListed = isCalled
    ? key === 'exclude'
    : key === 'enum' || (isOfDefinition && (key === 'values' || key === 'entries'));
  if (!isListed) return undefined;
  const schema = checker.getTypeAtLocation(owner).getNonNullableType();
  const kept = schema.getProperty(isCalled ? 'enum' : key);
  if (kept) return checker.getTypeOfSymbol(kept);
  return schema.getProperty(key) ? undefined : checker.getAnyType();
}

function classifyRead(node: ts.Node, subject: DeclaredEnum, isCertain: boolean): Verdict {
  const use = { subject, reference: node, object: withWrappers(node) };
  const changed = isCertain && mutation(use);
  if (changed) return changed;
  const isHarmless =
    !subject.hasReverseMappings || (!ts.isBindingElement(node) && readsNoHelper(use));
  if (isHarmless) return STAYS;
  return isCertain
    ? { obstacle: obstacles.keptBySchema(node) }
    : { unchecked: obstacles.untypedSchema(node) };
}

const SCHEMA_LIBRARY = /^(zod|valibot|mongoose)$/;

/** Other things have an `enum` property too. So an untyped read counts only in a file near a schema. */
function isNearSchema({ sourceFile, checker }: ProjectFile, given: readonly Finding[]): boolean {
  const specifiers = sourceFile.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier as ts.StringLiteral);
  const near = [
    sourceFile,
    ...specifiers.flatMap((each) => checker.getSymbolAtLocation(each)?.declarations ?? []),
  ].map(fileNameOf);
  return (
    specifiers.some(({ text }) => SCHEMA_LIBRARY.test(packageNameIn(text))) ||
    given.some(({ rewrites }) => rewrites?.some(({ moduleName }) => near.includes(moduleName)))
  );
}

/** Finds `JSON.stringify(schema)`, which would show the reverse mappings of the object in it. */
function findStringified(
  node: ts.Node,
  kept: Iterable<DeclaredEnum>,
  checker: ts.TypeChecker,
): Finding[] {
  if (calleeOn(node) !== 'JSON.stringify') return [];
  const shown = typesInside(checker.getTypeAtLocation(node), checker)
    .flatMap((part) => part.getProperty('enum') ?? [])
    .flatMap((property) => enumBehind(checker.getTypeOfSymbol(property)) ?? [])
    .map(keyOf);
  return [...kept]
    .filter((subject) => subject.hasReverseMappings && shown.includes(keyOf(subject.declaration)))
    .map((subject) => ({ subject, obstacle: obstacles.keptBySchema(node) }));
}

/** Finds where code may read an enum's object back from the schema that it was given to. */
export function checkSchemas({ files }: Workspace, uses: readonly Finding[]): Finding[] {
  const kept = groupBy(
    uses.filter(({ trait }) => trait === 'kept by a schema'),
    ({ subject }) => subject,
  );
  const findings: Finding[] = [];
  for (const file of kept.size > 0 ? files.values() : []) {
    walk(file.sourceFile, (node) => {
      if (node.parent) findings.push(...findStringified(node, kept.keys(), file.checker));
      const type = keptTypeAt(node, file.checker);
      if (!type) return;
      const isCertain = !!enumBehind(type);
      for (const [subject, given] of kept) {
        if (mayBeObjectOf(subject, type, file.checker) && (isCertain || isNearSchema(file, given)))
          findings.push({ ...classifyRead(node, subject, isCertain), subject });
      }
    });
  }
  return findings;
}
