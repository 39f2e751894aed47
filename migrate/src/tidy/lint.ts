import { lineOrigins } from '../line-changes.js';
import type { Place } from '../model.js';
import type { ToolUse } from '../project/tools/find-tools.js';
import type { LintFinding, Texts } from '../project/tools/tool.js';
import { withFixes } from './fixes.js';
import { format } from './format.js';
import type { Versions } from './lay-out.js';
import { pick, type Session } from './session.js';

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
  const lacksMatch = (finding: LintFinding, by: { place?: true; message?: true }): boolean => {
    const match = [...unmatched].find(
      ({ rule, line, message }) =>
        rule === finding.rule &&
        (!by.place || originOf(finding.line).oldLines.includes(line)) &&
        (!by.message || message === finding.message),
    );
    return !match || !unmatched.delete(match);
  };
  return found
    .filter((finding) => lacksMatch(finding, { place: true, message: true }))
    .filter((finding) => lacksMatch(finding, { place: true }))
    .filter((finding) => lacksMatch(finding, { message: true }));
}

/** Gives the findings that the current texts add to each of a linter's files. It lints each text once. */
function createJudge(use: ToolUse, session: Session): () => Findings {
  const { texts, ask, originalOf, textOf, onProgress } = session;
  const run = (own: Texts, others: Texts): Findings =>
    (own.size > 0 && ask(use, () => use.tool.lint?.(use, own, others))) || new Map();
  const known = new Map<string, readonly LintFinding[]>();
  const added = new Map<string, readonly LintFinding[]>();
  let judged: Texts | undefined;

  return () => {
    onProgress(`Asking ${use.tool.name}`);
    const stale = use.fileNames.filter((name) => !judged || judged.get(name) !== texts.get(name));
    const found = run(pick(stale, textOf), texts);
    judged = new Map(texts);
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

/** Applies a linter's fixes, and names the files that they change. */
function mend(use: ToolUse, findings: Findings, session: Session): string[] {
  const proposed = [...findings].flatMap(([name, own]) => {
    if (own.length === 0 || session.fileOf(name).protection) return [];
    const text = session.textOf(name);
    const fixed = session.ask(use, () => withFixes(name, text, own, use.tool)) ?? text;
    return fixed === text ? [] : [[name, fixed] as const];
  });
  return session.accept(new Map(proposed));
}

/** Fixes the findings that the change adds, and gives those that remain. */
export function lint(session: Session): OpenFinding[] {
  const linters = session.uses
    .filter(({ tool }) => tool.lint)
    .map((use) => ({ use, judge: createJudge(use, session) }));
  for (let round = 0; round < MOST_ROUNDS_OF_FIXES; round++) {
    let isSettled = true;
    for (const { use, judge } of linters) {
      const fixed = mend(use, judge(), session);
      if (fixed.length === 0) continue;
      format(fixed, session);
      isSettled = false;
    }
    if (isSettled) break;
  }
  return linters.flatMap(({ use, judge }) =>
    [...judge()].flatMap(([fileName, own]) =>
      own.map((finding) => ({ ...finding, tool: use.tool.name, fileName })),
    ),
  );
}
