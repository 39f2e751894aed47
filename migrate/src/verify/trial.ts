import type ts from 'typescript';
import type { EnumIndex } from '../analysis/enum-index.js';
import { memoize } from '../collections.js';
import { originOf } from '../edits.js';
import type { Adjusted, Adjustment, Form, NativeEnum, Plan, Rewrite } from '../model.js';
import type { CompilerError } from '../project/compilation.js';
import { codeOf } from '../project/sources.js';
import type { Project } from '../project/workspace.js';
import type { Render, RenderedFile } from '../rewrite/render.js';
import { fileNameOf, placeAt } from '../syntax.js';
import { checkDeclarations, type PlacedError } from './emitted-declarations.js';

/** One file, or the declarations emitted for it, as one project checks it. */
export interface Unit {
  readonly project: Project;
  readonly sourceFile: ts.SourceFile;
  readonly part: 'source' | 'declarations';
}

/** An error that the project did not have. */
export interface NewError extends PlacedError {
  readonly unit: Unit;
  /** The enums in whose new text the error starts. */
  readonly owners: readonly NativeEnum[];
}

/** A plan, applied in memory. It checks a unit only when asked about it. */
export interface Trial {
  readonly files: ReadonlyMap<string, RenderedFile>;
  readonly newErrorsIn: (unit: Unit) => NewError[];
}

/** A plan under test, and the means to test others. */
export interface Bench {
  readonly plan: Plan;
  /** The forms that an enum may be stepped back to. */
  readonly forms: readonly Form[];
  readonly adjusted: Adjusted;
  readonly trialOf: (plan: Plan, adjusted: Adjusted) => Trial;
  readonly enumOf: EnumIndex<NativeEnum>;
  readonly rewriteOf: (adjustment: Adjustment) => Rewrite | undefined;
  readonly onProgress: (status: string) => void;
}

export const isCuredIn = (trial: Trial, { unit, identity }: NewError): boolean =>
  trial.newErrorsIn(unit).every((error) => error.identity !== identity);

const UNUSED_TYPE = 6196;
const UNUSED_VALUE = 6133;

function locate(
  unit: Unit,
  error: CompilerError,
  enums: readonly NativeEnum[],
  edits: RenderedFile['edits'] = [],
): NewError {
  const { start, edit } = originOf(edits, error.start);
  const { end } = originOf(edits, error.end - 1);
  const within =
    edit?.declares ??
    enums.find(({ declaration }) => declaration.getStart() <= start && start < declaration.end);
  // An error is identified by its span, because its code and message change with the types. Inside
  // an enum the text is rearranged, so an error there is identified by its code.
  const code = error.code === UNUSED_VALUE ? UNUSED_TYPE : error.code;
  return {
    ...error,
    unit,
    identity: within ? `${within.declaration.pos}:${code}` : `${start}-${end}`,
    start,
    end,
    place: placeAt(unit.sourceFile, edit?.declares?.declaration.getStart() ?? start),
    owners: within ? [within] : (edit?.owners ?? []),
  };
}

/** Gives all the errors of a unit with these files rewritten. */
function createCheck(files: Trial['files'], enums: NativeEnum[]): (unit: Unit) => NewError[] {
  const texts = new Map([...files].map(([name, { text }]) => [name, codeOf(name, text)]));
  const sourcesOf = memoize((project: Project) => project.compile({ texts }));
  const declarationsOf = memoize((project: Project) =>
    checkDeclarations(project, sourcesOf(project), texts),
  );
  return memoize((unit) => {
    const { project, sourceFile, part } = unit;
    if (part === 'declarations')
      return declarationsOf(project)(sourceFile).map((error) => ({ ...error, unit, owners: [] }));
    // A new module is checked with the file that its enums come from.
    const added = [...files.keys()].filter(
      (name) => files.get(name)!.created?.home === sourceFile.fileName,
    );
    const own = enums.filter(({ declaration }) => fileNameOf(declaration) === sourceFile.fileName);
    return [sourceFile.fileName, ...added].flatMap((name) =>
      sourcesOf(project)
        .errorsIn(name)
        .map((error) => locate(unit, error, own, files.get(name)?.edits)),
    );
  });
}

const isSame = <Key, Value>(first: ReadonlyMap<Key, Value>, second: typeof first): boolean =>
  first.size === second.size && [...first].every(([key, value]) => second.get(key) === value);

export function createTrials(enums: NativeEnum[], render: Render): Bench['trialOf'] {
  const errorsBefore = createCheck(new Map(), enums);
  const knownIn = memoize(
    (unit: Unit) => new Set(errorsBefore(unit).map(({ identity }) => identity)),
  );
  let last: { plan: Plan; adjusted: Adjusted; trial: Trial } | undefined;

  return (plan, adjusted) => {
    if (last && isSame(last.plan, plan) && isSame(last.adjusted, adjusted)) return last.trial;
    const files = render(plan, adjusted);
    const errorsIn = createCheck(files, enums);
    // The original is checked only where the result has errors, which saves a whole check.
    const newErrorsIn = (unit: Unit): NewError[] =>
      errorsIn(unit).filter(({ identity }) => !knownIn(unit).has(identity));
    last = { plan, adjusted, trial: { files, newErrorsIn } };
    return last.trial;
  };
}
