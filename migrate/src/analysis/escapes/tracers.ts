import ts from 'typescript';
import { groupBy, memoize } from '../../collections.js';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import { resolveName } from '../../symbols.js';
import { keyOf, lastNameOf, nodesIn } from '../../syntax.js';
import { indexEnums } from '../enum-index.js';
import { doubting, INSTANCE, stepInto, type Holding } from './holding.js';
import { createPathTracer } from './modules.js';
import { baseOf, createTracer, type Surroundings, type Tracer } from './trace.js';

type TracerOf = (file: Pick<ProjectFile, 'checker' | 'options'>) => Tracer;

const classesIn = ({ sourceFile }: ProjectFile): ts.ClassLikeDeclaration[] =>
  sourceFile.text.includes('class') ? nodesIn(sourceFile, ts.isClassLike) : [];

/** The classes that one extends, nearest first. The list ends in `undefined` if a base is not a named class. */
export function ancestorsOf(
  owner: ts.ClassLikeDeclaration,
  checker: ts.TypeChecker,
): (ts.ClassLikeDeclaration | undefined)[] {
  const line = new Set<ts.ClassLikeDeclaration | undefined>([owner]);
  for (const heir of line) {
    const base = heir && baseOf(heir);
    if (base) line.add(resolveName(base, checker)?.declarations?.find(ts.isClassLike));
  }
  return [...line].slice(1);
}

/** Makes one tracer for each program, since each has symbols of its own. */
export function createTracers(workspace: Workspace, enums: readonly DeclaredEnum[]): TracerOf {
  const { files, fileOf } = workspace;
  const enumNames = new Set(enums.map(({ name }) => name));
  const classes = [...files.values()].flatMap(classesIn);
  const fields = classes
    .flatMap(({ members }) => members.filter(ts.isPropertyDeclaration))
    .filter(({ initializer }) => {
      const last = initializer && lastNameOf(initializer);
      return last && (last === initializer || enumNames.has(last.text));
    });
  const fieldsByKey = groupBy(fields, ({ name }) => name.getText());
  const lineage = classes.flatMap((heir) =>
    ancestorsOf(heir, fileOf(heir).checker).flatMap((base) => (base ? { base, heir } : [])),
  );
  const heirsByBase = groupBy(lineage, ({ base }) => keyOf(base));
  const heldByClass = (owner: ts.ClassLikeDeclaration): readonly Holding[] =>
    tracerOf(fileOf(owner)).heldByClass(owner);

  const surroundings: Surroundings = {
    workspace,
    enumOf: indexEnums(enums),
    heldByPath: createPathTracer(workspace, enums, (file) =>
      tracerOf(file).heldBy(file.checker.getSymbolAtLocation(file.sourceFile)),
    ),
    isTelling: (key) => enumNames.has(key) || fieldsByKey.has(key),
    heldByFields(key) {
      const holdings = (fieldsByKey.get(key) ?? []).flatMap(({ parent }) => heldByClass(parent));
      return stepInto(stepInto(holdings, INSTANCE), key);
    },
    heldByHeirs: memoize((owner) => {
      const heirs = heirsByBase.get(keyOf(owner)) ?? [];
      const holdings = heirs.flatMap(({ heir }) => heldByClass(heir));
      return doubting(obstacles.behindAnotherType, holdings);
    }),
  };
  const tracers = new Map<ts.TypeChecker, Tracer>();
  const tracerOf: TracerOf = ({ checker, options }) => {
    if (!tracers.has(checker)) tracers.set(checker, createTracer(checker, options, surroundings));
    return tracers.get(checker)!;
  };
  return tracerOf;
}
