import { askTool } from '../project/ask-tool.js';

const ENABLED_RULES = `async ({ ESLint }, fileName) => {
  const { rules } = await (globalThis.eslint ??= new ESLint()).calculateConfigForFile(fileName);
  return Object.keys(rules).filter((name) => ![0, 'off'].includes([rules[name]].flat()[0]));
}`;

/** The rules that the project's own ESLint turns on, for each of these files. */
export function findLintRules(
  fileNames: readonly string[],
  root: string,
): Map<string, readonly string[]> {
  const answers = askTool<string[]>('eslint', ENABLED_RULES, fileNames, root);
  return new Map(fileNames.map((fileName, index) => [fileName, answers[index] ?? []]));
}

/** The rules among these that have a name, under whatever prefix their plugin is given. */
const rulesNamed = (name: string, rules: readonly string[]): string[] =>
  rules.filter((rule) => rule.split('/').at(-1) === name);

/** The comment, if one is needed, that excuses the next line from rules that it cannot meet. */
export function excuseFrom(names: readonly string[], rules: readonly string[]): string[] {
  const broken = names.flatMap((name) => rulesNamed(name, rules));
  return broken.length > 0 ? [`// eslint-disable-next-line ${broken.join(', ')}`] : [];
}

/** The doc comment of a new declaration: its tags, and a sentence where a rule asks for one. */
export function docCommentOf(
  sentence: string | undefined,
  tags: readonly string[],
  rules: readonly string[],
): string[] {
  const parts = [
    ...(sentence && rulesNamed('require-jsdoc', rules).length > 0 ? [sentence] : []),
    ...tags,
  ];
  return parts.length > 0 ? [`/** ${parts.join(' ')} */`] : [];
}
