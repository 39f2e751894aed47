import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { Buffer } from 'node:buffer';
import { answer } from './answer.js';

/**
 * Rules that use types, or follow imports, read other files from disk. They must see the new texts.
 * @param {[string, string][]} texts
 */
function pretendOnDisk(texts) {
  const byPath = new Map(texts.map(([path, text]) => [resolve(path), text]));
  fs.readFileSync = new Proxy(fs.readFileSync, {
    apply(read, _, [path, options]) {
      const text = typeof path === 'string' ? byPath.get(resolve(path)) : undefined;
      if (text === undefined) return read(path, options);
      return typeof options === 'string' || options?.encoding ? text : Buffer.from(text);
    },
  });
  syncBuiltinESMExports();
}

/**
 * The default class of ESLint 8 reads only the old format, and that of 9 only the flat one.
 * @param {boolean} isFlat
 * @param {NodeJS.Require} load
 */
async function createLinter(isFlat, load) {
  const api = load(load('./package.json').main);
  const ESLint =
    (await api.loadESLint?.({ useFlatConfig: isFlat })) ??
    (isFlat ? load('./lib/unsupported-api.js').FlatESLint : api.ESLint);
  const unusedDirectives = isFlat
    ? { overrideConfig: { linterOptions: { reportUnusedDisableDirectives: true } } }
    : { reportUnusedDisableDirectives: 'warn' };
  return new ESLint(unusedDirectives);
}

/**
 * @param {{ texts: [string, string][], others: [string, string][], isFlat: boolean }} question
 * @param {NodeJS.Require} load
 */
async function lint({ texts, others, isFlat }, load) {
  pretendOnDisk([...others, ...texts]);
  const linter = await createLinter(isFlat, load);
  const found = [];
  for (const [filePath, text] of texts) {
    const [result] = await linter.lintText(text, { filePath, warnIgnored: false });
    found.push([filePath, result?.messages ?? []]);
  }
  return found;
}

await answer(lint);
