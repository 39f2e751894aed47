import ts from 'typescript';
import { groupBy, memoize } from '../../collections.js';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import { resolveName } from '../../symbols.js';
import { keyOf, lastNameOf, nodesIn } from '../../syntax.js';
import { indexEnums } from '../enum-index.js';
import { doubting, INSTANCE, stepInto, type Holding } from './holding.js';
import { createLeads } from './modules.js';
import { baseOf, createTracer, type Surroundings, type Tracer } from './trace.js';

type TracerOf = (file: Pick<ProjectFile, 'checker' | 'options'>) => Tracer;

interface ClassIn {
  readonly file: ProjectFile;
  readonly owner: ts.ClassLikeDeclaration;
}

const classesIn = (file: ProjectFile): ClassIn[] =>
  file.sourceFile.text.includes('class')
    ? nodesIn(file.sourceFile, ts.isClassLike).map((owner) => ({ file, owner }))
    : [];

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
  const enumNames = new Set(enums.map(({ name }) => name));
  const classes = [...workspace.files.values()].flatMap(classesIn);
  const fields = classes.flatMap(({ file, owner }) =>
    owner.members.filter(ts.isPropertyDeclaration).flatMap(({ name, initializer }) => {
      const last = initializer && lastNameOf(initializer);
      const mayHold = last && (last === initializer || enumNames.has(last.text));
      return mayHold ? { file, owner, key: name.getText() } : [];
    }),
  );
  const fieldsByKey = groupBy(fields, ({ key }) => key);
  const lineage = classes.flatMap((heir) =>
    ancestorsOf(heir.owner, heir.file.checker).flatMap((base) => (base ? { base, heir } : [])),
  );
  const heirsByBase = groupBy(lineage, ({ base }) => keyOf(base));
  const heldByClass = ({ file, owner }: ClassIn): readonly Holding[] =>
    tracerOf(file).heldByClass(owner);

  const surroundings: Surroundings = {
    workspace,
    enumOf: indexEnums(enums),
    leadOf: createLeads(workspace, enums),
    exportsOf: (file) => tracerOf(file).heldBy(file.checker.getSymbolAtLocation(file.sourceFile)),
    isTelling: (key) => enumNames.has(key) || fieldsByKey.has(key),
    heldByFields: (key) =>
      stepInto(stepInto((fieldsByKey.get(key) ?? []).flatMap(heldByClass), INSTANCE), key),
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
