import type { Plan } from '../model.js';
import { displayPath } from '../project/paths.js';
import { sourceOrUndefined } from '../project/sources.js';
import type { Workspace } from '../project/workspace.js';
import type { Change } from '../write/write-changes.js';

const LEADING_COMMENTS = /^(\s*(\/\/.*|\/\*[^]*?\*\/))*/;
const GENERATOR_NOTICE = /@generated|\bdo not (edit|modify)|\bauto(matically |-)?generated/i;
const GENERATED_PATH = /(^|[/._])generated[/._]|\.gen\./;

/** What stands between `import` and `from`. */
const IMPORT_CLAUSE = /(?<=^\s*import\s)[\w$\s{},]+(?=\sfrom\s*['"])/gm;

/** Code in a fence is only shown. */
const FENCED = /^\s*```[^]*?^\s*```/gm;

const isGenerated = ({ fileName, original }: Change, root: string): boolean =>
  GENERATED_PATH.test(displayPath(root, fileName)) ||
  GENERATOR_NOTICE.test(LEADING_COMMENTS.exec(original.text)![0]);

function namesImportedBy(page: string, { read }: Workspace): string[] {
  const text = sourceOrUndefined(read, page)?.code.replace(FENCED, '') ?? '';
  return text.match(IMPORT_CLAUSE)?.flatMap((clause) => clause.split(/[^\w$]+/)) ?? [];
}

/** What can break after a run that passed every check: a generator's output, and a page's script. */
export function notesOnUnseen(
  plan: Plan,
  changes: readonly Change[],
  workspace: Workspace,
  show: (path: string) => string,
): string[] {
  const generated = changes
    .filter((change) => isGenerated(change, workspace.root))
    .map(({ fileName }) => show(fileName));
  const names = new Set([...plan].flatMap(([{ name }, form]) => (form === 'object' ? [] : name)));
  const pages = workspace.pages
    .filter((page) => namesImportedBy(page, workspace).some((name) => names.has(name)))
    .map(show);
  return [
    generated.length > 0 &&
      `A generator seems to write ${generated.join(', ')}. Its next run would undo the change there, and break the code that relies on it. ` +
        'Run this command after the generator, or give it only the paths of your own enums.',
    pages.length > 0 &&
      `A converted enum's name is imported in ${pages.join(', ')}, whose code this command does not read. Check each use there that names no member.`,
  ].filter((note) => typeof note === 'string');
}
