import { spawnSync } from 'node:child_process';
import { findInstalled } from './packages.js';

const RESULT_DESCRIPTOR = 3;

/**
 * Asks one of the project's own packages about each of some items. These tools are asynchronous, so
 * they run in a process of their own. `answer` is the text of an async function of the package and
 * an item. An item that it fails on has no answer, and neither has any if the package is missing.
 */
export function askTool<Answer>(
  name: string,
  answer: string,
  items: readonly unknown[],
  root: string,
): (Answer | null)[] {
  const folder = findInstalled(name, root)?.folder;
  if (!folder || items.length === 0) return [];
  const script = `
    const fs = require('node:fs');
    const { folder, items } = JSON.parse(fs.readFileSync(0, 'utf8'));
    const load = require;
    // --eval makes these global, which misleads a plugin about the kind of module that it is.
    for (const name of ['require', 'module', 'exports', '__filename', '__dirname']) delete globalThis[name];
    const tool = load(folder);
    Promise.all(items.map((item) => (${answer})(tool, item).catch(() => null))).then((answers) => {
      fs.writeFileSync(${RESULT_DESCRIPTOR}, JSON.stringify(answers));
      process.exit();
    });`;
  const { status, output } = spawnSync(process.execPath, ['--eval', script], {
    cwd: root,
    input: JSON.stringify({ folder, items }),
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const result = status === 0 && output[RESULT_DESCRIPTOR];
  return result ? JSON.parse(result) : [];
}
