import ts from 'typescript';
import { groupBy } from '../../group-by.js';
import { memoize } from '../../memoize.js';
import type { DeclaredEnum } from '../../model.js';
import { IN_BASE_CLASS } from '../../obstacles.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import { resolveName } from '../../symbols.js';
import { keyOf, lastNameOf, walk } from '../../syntax.js';
import { indexEnums } from '../enum-index.js';
import { doubting, INSTANCE, stepInto, type Holding } from './holding.js';
import { createLeads } from './modules.js';
import { baseOf, createTracer, type Surroundings, type Tracer } from './trace.js';

/** A file whose names can be resolved. */
export type Resolved = Pick<ProjectFile, 'sourceFile' | 'checker' | 'options'>;

export type TracerOf = (file: Resolved) => Tracer;

interface ClassIn {
  readonly file: ProjectFile;
  readonly owner: ts.ClassLikeDeclaration;
}

function classesIn(file: ProjectFile): ClassIn[] {
  const found: ClassIn[] = [];
  if (file.sourceFile.text.includes('class'))
    walk(file.sourceFile, (owner) => void (ts.isClassLike(owner) && found.push({ file, owner })));
  return found;
}

/** The classes that one extends, nearest first. The last is `undefined` if it is no class of a name. */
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
      return doubting(
        IN_BASE_CLASS,
        heirs.flatMap(({ heir }) => heldByClass(heir)),
      );
    }),
  };
  const tracers = new Map<ts.TypeChecker, Tracer>();
  function tracerOf({ checker, options }: Resolved): Tracer {
    if (!tracers.has(checker)) tracers.set(checker, createTracer(checker, options, surroundings));
    return tracers.get(checker)!;
  }
  return tracerOf;
}
