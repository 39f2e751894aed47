import { ts } from 'ts-morph';
import { memoize } from '../memoize.js';
import type { NativeEnum, Place, Plan } from '../model.js';
import type { Project } from '../project/workspace.js';
import { originOf } from '../rewrite/edits.js';
import type { Render, RenderedFile } from '../rewrite/render.js';
import { placeAt } from '../syntax.js';

/** One file, as one project checks it. */
export interface Unit {
  readonly project: Project;
  readonly sourceFile: ts.SourceFile;
}

/** An error that the project did not have, placed in the original text. */
export interface NewError {
  readonly unit: Unit;
  /** Equal for the same error under different plans. */
  readonly identity: string;
  readonly start: number;
  readonly end: number;
  readonly place: Place;
  readonly message: string;
  /** The enums whose new text it starts in. */
  readonly owners: readonly NativeEnum[];
}

/** A plan, applied in memory. It checks a file only when asked about it. */
export interface Trial {
  readonly files: ReadonlyMap<string, RenderedFile>;
  readonly newErrorsIn: (unit: Unit) => NewError[];
  /** The first error in a file that the plan brings into a program: the library's own types. */
  readonly findLibraryError: () => Pick<NewError, 'place' | 'message'> | undefined;
}

const UNUSED_TYPE = 6196;
const UNUSED_VALUE = 6133;

function errorsIn(program: ts.Program, fileName: string): ts.Diagnostic[] {
  const file = program.getSourceFile(fileName);
  if (!file) return [];
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error);
}

function describe({ code, messageText }: ts.Diagnostic): string {
  return `TS${code}: ${typeof messageText === 'string' ? messageText : messageText.messageText}`;
}

/**
 * Outside an enum, an error is known by its span, as its code and text change with the types.
 * The text of an enum itself is rearranged, so there an error is known by its code.
 */
function identify(start: number, end: number, code: number, within?: NativeEnum): string {
  if (!within) return `${start}-${end}`;
  return `${within.declaration.pos}:${code === UNUSED_VALUE ? UNUSED_TYPE : code}`;
}

export function createTrials(
  projects: readonly Project[],
  enumsIn: (fileName: string) => readonly NativeEnum[],
  render: Render,
): (plan: Plan) => Trial {
  const enumAt = ({ sourceFile }: Unit, position: number): NativeEnum | undefined =>
    enumsIn(sourceFile.fileName).find(
      ({ declaration }) => declaration.getStart() <= position && position < declaration.end,
    );

  const knownErrorsIn = memoize(
    (unit: Unit) =>
      new Set(
        errorsIn(unit.project.program, unit.sourceFile.fileName).map(
          ({ start = 0, length = 0, code }) =>
            identify(start, start + Math.max(length, 1), code, enumAt(unit, start)),
        ),
      ),
  );

  function locate(unit: Unit, diagnostic: ts.Diagnostic, rendered?: RenderedFile): NewError {
    const { start: at = 0, length = 0, code } = diagnostic;
    const edits = rendered?.edits ?? [];
    const { start, edit } = originOf(edits, at);
    const { end } = originOf(edits, at + Math.max(length, 1) - 1);
    const within = edit?.declares ?? enumAt(unit, start);
    return {
      unit,
      identity: identify(start, end, code, within),
      start,
      end,
      place: placeAt(unit.sourceFile, edit?.declares?.declaration.getStart() ?? start),
      message: describe(diagnostic),
      owners: within ? [within] : (edit?.owners ?? []),
    };
  }

  function start(plan: Plan): Trial {
    const files = render(plan);
    const texts = new Map([...files].map(([fileName, { text }]) => [fileName, text]));
    const programOf = memoize((project: Project) => project.compile(texts));
    return {
      files,
      newErrorsIn: memoize((unit) => {
        const { fileName } = unit.sourceFile;
        // The original is checked only where the result has errors, which saves a whole check.
        return errorsIn(programOf(unit.project), fileName)
          .map((diagnostic) => locate(unit, diagnostic, files.get(fileName)))
          .filter(({ identity }) => !knownErrorsIn(unit).has(identity));
      }),
      findLibraryError() {
        const [error] = projects.flatMap((project) =>
          programOf(project)
            .getSourceFiles()
            .filter(({ fileName }) => !project.program.getSourceFile(fileName))
            .flatMap(({ fileName }) => errorsIn(programOf(project), fileName)),
        );
        return (
          error?.file && { place: placeAt(error.file, error.start ?? 0), message: describe(error) }
        );
      },
    };
  }

  let last: { plan: Plan; trial: Trial } | undefined;
  return (plan) => {
    const isSame =
      last?.plan.size === plan.size &&
      [...plan].every(([subject, form]) => last?.plan.get(subject) === form);
    if (!last || !isSame) last = { plan, trial: start(plan) };
    return last.trial;
  };
}
