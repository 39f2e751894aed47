import { distinct, groupBy } from '../collections.js';
import { applyEdits, insert, inTextOrder, type Edit } from '../edits.js';
import { linesOf } from '../line-changes.js';
import type { LintFinding, Tool } from '../project/tools/tool.js';
import { isSameProgram } from './same-program.js';

/** Rules that no converted enum can satisfy. They match under any plugin prefix. */
const CANNOT_BE_MET = /(^|\/)(no-redeclare|no-namespace|noRedeclare|noNamespace|noConstEnum)$/;
const WANTS_COMMENT = /(^|\/)require-jsdoc$/;

/** The first line of an alias, a namespace of aliases or a tag. */
const NEW_DECLARATION =
  /^([ \t]*)(?:export )?(?:type|declare namespace|declare (?:const )?(enum)) (\S+)/;

/** The comments to put above a line: a doc comment, and those that turn rules off. */
function commentsFor(line: string, findings: readonly LintFinding[], tool: Tool): string {
  const [, indent, isTag, name] = NEW_DECLARATION.exec(line) ?? [];
  if (name === undefined) return '';
  const rules = distinct(findings.map(({ rule }) => rule));
  const unmet = rules.filter((rule) => CANNOT_BE_MET.test(rule));
  const sentence = isTag
    ? `The types of the members of {@link ${name.replace(/Tag\d*$/, '')}}.`
    : `A member of {@link ${name}}.`;
  return [
    ...(rules.some((rule) => WANTS_COMMENT.test(rule)) ? [`/** ${sentence} */`] : []),
    ...((unmet.length > 0 && tool.excuse?.(unmet, 'it only declares types')) || []),
  ]
    .map((comment) => indent + comment + (line.endsWith('\r\n') ? '\r\n' : '\n'))
    .join('');
}

function commentEdits(text: string, findings: readonly LintFinding[], tool: Tool): Edit[][] {
  const lines = linesOf(text);
  return [...groupBy(findings, ({ line }) => line)].flatMap(([line, group]) => {
    const comments = commentsFor(lines[line - 1] ?? '', group, tool);
    return comments ? [[insert(lines.slice(0, line - 1).join('').length, comments)]] : [];
  });
}

const touches = (first: Edit, second: Edit): boolean =>
  first.start <= second.end && second.start <= first.end;

/** Where fixes overlap, takes the first. The others are found again in the next pass. */
function compatible(fixes: readonly (readonly Edit[])[]): Edit[] {
  const taken: Edit[] = [];
  for (const edits of fixes) {
    if (!edits.some((edit) => taken.some((other) => touches(edit, other)))) taken.push(...edits);
  }
  return inTextOrder(taken);
}

/**
 * The text with these findings fixed. A linter's fix is applied only if the program stays the same.
 * For example, a rule that sorts an object's keys would reorder an enum's members.
 */
export function withFixes(
  fileName: string,
  text: string,
  findings: readonly LintFinding[],
  tool: Tool,
): string {
  // The fix for a missing doc comment is an empty one.
  const fixable = findings.filter(
    ({ rule }) => !WANTS_COMMENT.test(rule) && !CANNOT_BE_MET.test(rule),
  );
  const sound = [...groupBy(fixable, ({ rule }) => rule).values()]
    .map((group) => compatible(group.map(({ fix }) => fix?.() ?? [])))
    .filter((edits) => edits.length > 0 && isSameProgram(fileName, text, applyEdits(text, edits)));
  return applyEdits(text, compatible([...commentEdits(text, findings, tool), ...sound]));
}
