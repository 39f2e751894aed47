import { spawnSync } from 'node:child_process';
import { findInstalled } from '../project/packages.js';
import type { Change } from '../project/write-changes.js';

/** Prettier is asynchronous, so it runs in a process of its own. A file that it fails on stays as it is. */
const SCRIPT = `
  const { folder, files } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const prettier = require(folder);
  async function format({ filepath, before, after }) {
    if ((await prettier.getFileInfo(filepath, { ignorePath: '.prettierignore' })).ignored) return after;
    const options = { ...(await prettier.resolveConfig(filepath, { editorconfig: true })), filepath };
    return (await prettier.format(before, options)) === before ? prettier.format(after, options) : after;
  }
  Promise.all(files.map((file) => format(file).catch(() => file.after))).then((texts) =>
    require('node:fs').writeFileSync(3, JSON.stringify(texts)),
  );`;

/** The lines that a comment excuses from the type check. To wrap one anew could move its error. */
const excusedLinesOf = (text: string): string =>
  (text.match(/(?<=@ts-(?:expect-error|ignore).*\r?\n).*/g) ?? []).join('\n');

/** Lays out each change with the project's own Prettier, where that had laid out the file before. */
export function withPrettier(changes: readonly Change[], root: string): readonly Change[] {
  const folder = findInstalled('prettier', root)?.folder;
  if (!folder || changes.length === 0) return changes;
  const files = changes.map(({ fileName, original, text }) => ({
    filepath: fileName,
    before: original.text,
    after: text,
  }));
  const { status, output } = spawnSync(process.execPath, ['--eval', SCRIPT], {
    cwd: root,
    input: JSON.stringify({ folder, files }),
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const texts: string[] = status === 0 && output[3] ? JSON.parse(output[3]) : [];
  return changes.map((change, index) => {
    const text = texts[index] ?? change.text;
    return excusedLinesOf(text) === excusedLinesOf(change.text) ? { ...change, text } : change;
  });
}
