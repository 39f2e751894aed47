import { askTool } from '../project/ask-tool.js';
import type { Change } from '../write/write-changes.js';

const FORMAT = `async (prettier, { filepath, before, after }) => {
  if ((await prettier.getFileInfo(filepath, { ignorePath: '.prettierignore' })).ignored) return after;
  const options = { ...(await prettier.resolveConfig(filepath, { editorconfig: true })), filepath };
  return (await prettier.format(before, options)) === before ? prettier.format(after, options) : after;
}`;

/** The lines that a comment excuses from the type check. To wrap one anew could move its error. */
const excusedLinesOf = (text: string): string =>
  (text.match(/(?<=@ts-(?:expect-error|ignore).*\r?\n).*/g) ?? []).join('\n');

/** Lays out each change with the project's own Prettier, where that had laid out the file before. */
export function withPrettier(changes: readonly Change[], root: string): readonly Change[] {
  const files = changes.map(({ fileName, original, text }) => ({
    filepath: fileName,
    before: original.text,
    after: text,
  }));
  const texts = askTool<string>('prettier', FORMAT, files, root);
  return changes.map((change, index) => {
    const text = texts[index] ?? change.text;
    return excusedLinesOf(text) === excusedLinesOf(change.text) ? { ...change, text } : change;
  });
}
