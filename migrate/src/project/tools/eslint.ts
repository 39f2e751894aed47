import { join } from 'node:path';
import ts from 'typescript';
import { replace, type Edit } from '../../edits.js';
import { displayPath } from '../paths.js';
import { askWorker, type LintFinding, type Tool } from './tool.js';

const WORKER = new URL('workers/eslint.js', import.meta.url);

interface Message {
  readonly ruleId: string | null;
  readonly line?: number;
  readonly message: string;
  readonly fatal?: boolean;
  readonly fix?: { readonly range: readonly [number, number]; readonly text: string };
}

/**
 * When ESLint removes a needless directive, it leaves a space. This removes the whole line, or the
 * gap before the directive.
 */
function removalOf(start: number, end: number, text: string): Edit {
  const lineStart = text.lastIndexOf('\n', start) + 1;
  const code = text.slice(lineStart, start).trimEnd();
  const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(end))?.[0];
  if (rest === undefined) return replace(start, end + (text[end] === ' ' ? 1 : 0), '');
  return code
    ? replace(lineStart + code.length, end, '')
    : replace(lineStart, end + rest.length, '');
}

function findingOf({ ruleId, line = 1, message, fatal, fix }: Message, text: string): LintFinding {
  const removesDirective = ruleId === null && fix?.text === ' ';
  return {
    rule: ruleId ?? (fatal ? 'parser' : 'unused-directive'),
    line,
    message,
    fix:
      fix &&
      (() => [removesDirective ? removalOf(...fix.range, text) : replace(...fix.range, fix.text)]),
  };
}

/** ESLint reads no file of the old format once there is a flat one in any folder above. */
export const isFlatConfig = (name: string): boolean => name.startsWith('eslint.config');

/** The list of suppressed findings in a folder, if it names one of these files. */
export function suppressionsFor(fileNames: readonly string[], folder: string): string[] {
  const path = join(folder, 'eslint-suppressions.json');
  const { config: byFile = {} } = ts.readConfigFile(path, ts.sys.readFile);
  return fileNames.some((name) => displayPath(folder, name) in byFile) ? [path] : [];
}

export const eslint: Tool = {
  name: 'ESLint',
  packageName: 'eslint',
  configName: /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.(c?js|json|ya?ml))?)$/,
  manifestField: 'eslintConfig',
  lint(site, texts, others) {
    const isFlat = !site.config || isFlatConfig(site.config);
    const question = { texts: [...texts], others: [...others], isFlat };
    return new Map(
      askWorker<[string, Message[]][]>(WORKER, site, question).map(([fileName, messages]) => [
        fileName,
        messages.map((message) => findingOf(message, texts.get(fileName)!)),
      ]),
    );
  },
  excuse: (rules) => [`// eslint-disable-next-line ${rules.join(', ')}`],
};
