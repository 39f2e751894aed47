import { lineOrigins } from '../line-changes.js';
import type { Place } from '../model.js';
import type { ToolUse } from '../project/tools/find-tools.js';
import type { LintFinding, Texts } from '../project/tools/tool.js';
import { withFixes } from './fixes.js';
import { format } from './format.js';
import type { Versions } from './lay-out.js';
import { pick, type Draft, type Session } from './session.js';

/**
 * A finding that the change adds and that could not be fixed. Its line number refers to the new
 * text.
 */
export interface OpenFinding extends Place, LintFinding {
  readonly tool: string;
}

type Findings = ReadonlyMap<string, readonly LintFinding[]>;

/** A fix can call for another, and two tools can disagree for ever. */
const MOST_ROUNDS_OF_FIXES = 5;

/**
 * The findings that the old text did not have. Old and new findings are first matched by both place
 * and message, and then by either one.
 */
function newFindings(
  found: readonly LintFinding[],
  known: readonly LintFinding[],
  { before, after }: Versions,
): LintFinding[] {
  const originOf = lineOrigins(before, after);
  const unmatched = new Set(known);
  const lacksMatch =
    (matches: (old: LintFinding, finding: LintFinding) => boolean) =>
    (finding: LintFinding): boolean => {
      const match = [...unmatched].find(
        (old) => old.rule === finding.rule && matches(old, finding),
      );
      return !match || !unmatched.delete(match);
    };
  const isSamePlace = (old: LintFinding, { line }: LintFinding): boolean =>
    originOf(line).oldLines.includes(old.line);
  const isSameText = (old: LintFinding, { message }: LintFinding): boolean =>
    old.message === message;
  return found
    .filter(lacksMatch((old, finding) => isSamePlace(old, finding) && isSameText(old, finding)))
    .filter(lacksMatch(isSamePlace))
    .filter(lacksMatch(isSameText));
}

/** Gives the findings that new texts add to each of a linter's files. It lints each text once. */
function createJudge(
  use: ToolUse,
  { ask, originalOf, onProgress }: Session,
): (texts: Texts) => Findings {
  const run = (own: Texts, others: Texts): Findings =>
    (own.size > 0 && ask(use, () => use.tool.lint?.(use.site, own, others))) || new Map();
  const known = new Map<string, readonly LintFinding[]>();
  const added = new Map<string, readonly LintFinding[]>();
  let judged: Texts | undefined;

  return (texts) => {
    onProgress(`Asking ${use.tool.name}`);
    const textOf = (name: string): string => texts.get(name) ?? originalOf(name);
    const stale = use.fileNames.filter((name) => !judged || judged.get(name) !== texts.get(name));
    const found = run(pick(stale, textOf), texts);
    judged = texts;
    // An original is linted only if its result has findings, which often saves a whole run.
    const unknown = stale.filter((name) => found.get(name)?.length && !known.has(name));
    for (const [name, findings] of run(pick(unknown, originalOf), new Map()))
      known.set(name, findings);
    for (const name of stale) {
      const findings = found.get(name) ?? [];
      const versions = { before: originalOf(name), after: textOf(name) };
      const old = known.get(name) ?? findings;
      added.set(name, findings.length > 0 ? newFindings(findings, old, versions) : []);
    }
    return added;
  };
}

/** The files that a linter's fixes change, with their new texts. */
function mend(use: ToolUse, findings: Findings, texts: Texts, session: Session): Texts {
  const proposed = [...findings].flatMap(([name, own]) => {
    if (own.length === 0 || session.fileOf(name).protection) return [];
    const text = texts.get(name) ?? session.originalOf(name);
    const fixed = session.ask(use, () => withFixes(name, text, own, use.tool)) ?? text;
    return fixed === text ? [] : [[name, fixed] as const];
  });
  return session.verified(new Map(proposed), texts);
}

/** Fixes the findings that the change adds, and gives those that remain. */
export function lint(
  first: Draft,
  uses: readonly ToolUse[],
  session: Session,
): { readonly draft: Draft; readonly findings: OpenFinding[] } {
  const linters = uses
    .filter(({ tool }) => tool.lint)
    .map((use) => ({ use, judge: createJudge(use, session) }));
  let draft = first;
  for (let round = 0; round < MOST_ROUNDS_OF_FIXES; round++) {
    const start = draft;
    for (const { use, judge } of linters) {
      const fixed = mend(use, judge(draft.texts), draft.texts, session);
      const texts = new Map([...draft.texts, ...fixed]);
      if (fixed.size > 0) draft = format([...fixed.keys()], { ...draft, texts }, uses, session);
    }
    if (draft === start) break;
  }
  const findings = linters.flatMap(({ use, judge }) =>
    [...judge(draft.texts)].flatMap(([fileName, own]) =>
      own.map((finding) => ({ ...finding, tool: use.tool.name, fileName })),
    ),
  );
  return { draft, findings };
}
