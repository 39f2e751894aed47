import { lineOrigins } from '../line-changes.js';
import type { LintFinding } from '../project/tools/tool.js';
import type { Versions } from './lay-out.js';

/** The findings that the old text did not have: neither at that place, nor in those words elsewhere. */
export function newFindings(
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
