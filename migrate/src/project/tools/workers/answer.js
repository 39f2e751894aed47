// The modules in this folder are JavaScript, so that Node can start them with or without a build.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import process from 'node:process';
import { json } from 'node:stream/consumers';

const ANSWER_DESCRIPTOR = 3;

/**
 * Reads the question that `askWorker` put, and replies with the answer or with why there is none.
 * @template Question
 * @param {(question: Question, load: NodeJS.Require) => Promise<unknown>} work
 *   `load` requires as the tool's own package would.
 * @returns {Promise<void>}
 */
export async function answer(work) {
  const question = /** @type {Question & { packageFolder: string }} */ (await json(process.stdin));
  const load = createRequire(join(question.packageFolder, 'package.json'));
  const reply = await work(question, load).then(
    (result) => ({ answer: result }),
    (error) => ({ failure: String(error?.message ?? error) }),
  );
  writeFileSync(ANSWER_DESCRIPTOR, JSON.stringify(reply));
  // A plugin may keep a watcher or a thread alive.
  process.exit();
}
