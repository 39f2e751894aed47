import ts from 'typescript';
import type { Place } from '../model.js';
import type { Compilation, CompilerError } from '../project/compilation.js';
import type { Project } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';
import { namesDeclaredBy, placeAt } from '../syntax.js';

/** An error with its place in the original text. */
export interface PlacedError extends CompilerError {
  /** Equal for the same error under different plans. */
  readonly identity: string;
  readonly place: Place;
}

const declarationNameOf = (fileName: string): string =>
  fileName.replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts');

export const hasDeclarations = ({ fileName, isDeclarationFile }: ts.SourceFile): boolean =>
  !isDeclarationFile && diskNameOf(fileName) === fileName;

/** Places an error in an emitted declaration at the statement of the source that it comes from. */
function traceToSource(
  error: CompilerError,
  declarations: string,
  source: ts.SourceFile,
): PlacedError {
  const emitted = ts.createSourceFile('emitted.d.ts', declarations, ts.ScriptTarget.Latest);
  const holder = emitted.statements.find(({ end }) => error.start < end);
  const [name = ''] = holder ? namesDeclaredBy(holder) : [];
  const statement =
    source.statements.find((each) => namesDeclaredBy(each).includes(name)) ?? source;
  return {
    identity: `${name}:${error.code}`,
    start: statement.getStart(),
    end: statement.end,
    place: placeAt(source, statement.getStart()),
    code: error.code,
    message: `In the emitted declarations: ${error.message}`,
  };
}

/** Emits a project's declarations in memory, and compiles them as one of its users would. */
export function checkDeclarations(
  project: Project,
  sources: Compilation,
  rewritten: ReadonlyMap<string, string>,
): (source: ts.SourceFile) => PlacedError[] {
  const texts = new Map(rewritten);
  const renamed = new Map<string, string>();
  for (const { fileName } of project.sourceFiles.filter(hasDeclarations)) {
    const declarations = sources.declarationsOf(fileName);
    if (declarations === undefined) continue;
    renamed.set(fileName, declarationNameOf(fileName));
    texts.set(declarationNameOf(fileName), declarations);
  }
  const compilation = project.compile({ texts, renamed });
  return (source) => {
    const name = renamed.get(source.fileName);
    if (name === undefined) return [];
    return compilation
      .errorsIn(name)
      .map((error) => traceToSource(error, texts.get(name)!, source));
  };
}
