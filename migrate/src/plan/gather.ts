import type { Finding, Verdict } from '../analysis/finding.js';
import { rewriteFor } from '../analysis/widening.js';
import { WRITTEN_OUT_NOTE } from '../analysis/write-out.js';
import { groupBy } from '../collections.js';
import {
  LIBRARY_FORMS,
  type DeclaredEnum,
  type Flags,
  type NativeEnum,
  type Obstacle,
  type Rewrite,
} from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Workspace } from '../project/workspace.js';
import { placeAt, placeOf } from '../syntax.js';
import { formsFor } from './first-plan.js';
import { needsNoTrial } from './needs-no-trial.js';

/** The object form copies a computed value's text, so no rewrite may fall inside that. */
function checkComputations({ members }: DeclaredEnum, rewrites: readonly Rewrite[]): Obstacle[] {
  return members
    .filter(({ value }) => value === undefined)
    .filter(({ node }) => {
      const { fileName, line } = placeOf(node);
      const last = placeAt(node.getSourceFile(), node.end).line;
      return rewrites.some(
        ({ at }) => at.fileName === fileName && line <= at.line && at.line <= last,
      );
    })
    .map(({ node, name }) => obstacles.computedValue(name)(node, ['object']));
}

/** A rewrite in a file that is never written blocks its enum. */
function checkWritable(rewrite: Rewrite, { files }: Workspace): Verdict {
  const { protection, project } = files.get(rewrite.moduleName)!;
  const { at, forms = LIBRARY_FORMS } = rewrite;
  if (!protection) return { rewrites: [rewrite] };
  return project.isNeighbour
    ? { unchecked: obstacles.unwritableNeighbour(protection)(at) }
    : { obstacle: obstacles.protectedFile(protection)(at, forms) };
}

/**
 * Under `--all`, a finding is replaced by its cure. Without `--all`, its obstacles are marked as
 * curable.
 */
function resolveCure(finding: Finding, cures: boolean): Finding {
  const { subject, cure, obstacle, unchecked } = finding;
  if (!cure) return finding;
  if (cures) return { ...cure, subject };
  return {
    subject,
    obstacle: obstacle && { ...obstacle, hasCure: true },
    unchecked: unchecked && { ...unchecked, hasCure: true },
  };
}

/** Drops a rewrite that would replace the code in which a value is written out. */
function withoutOverlaps(rewrites: readonly Rewrite[], found: readonly Finding[]): Rewrite[] {
  const writtenOut = found.flatMap(({ warning, rewrites = [] }) =>
    warning === WRITTEN_OUT_NOTE ? rewrites.slice(0, 1) : [],
  );
  const covers = ({ moduleName, edits }: Rewrite, inner: Rewrite): boolean =>
    moduleName === inner.moduleName &&
    edits.some(({ start, end }) => start < inner.edits[0]!.start && inner.edits[0]!.start < end);
  return rewrites.filter((rewrite) => !writtenOut.some((inner) => covers(rewrite, inner)));
}

function gatherOne(
  subject: DeclaredEnum,
  found: readonly Finding[],
  workspace: Workspace,
  { allowUnchecked }: Flags,
): NativeEnum {
  const traits = new Set(found.flatMap(({ trait }) => trait ?? []));
  const written = found
    .flatMap(({ rewrites = [] }) => rewrites)
    .filter(({ onlyIf }) => !onlyIf || traits.has(onlyIf))
    .map((rewrite) => checkWritable(rewrite, workspace));
  const verdicts = [...found, ...written];
  const unchecked = verdicts.flatMap((verdict) => verdict.unchecked ?? []);
  const byNeed = groupBy(
    found
      .flatMap(({ adjustment }) => adjustment ?? [])
      .filter(({ node }) => !workspace.fileOf(node).protection),
    (adjustment) => needsNoTrial(adjustment, traits, workspace),
  );
  const rewrites = written.flatMap((verdict) => verdict.rewrites ?? []);
  const eager = (byNeed.get(true) ?? []).flatMap(
    (each) => rewriteFor(each, subject, workspace) ?? [],
  );
  return {
    ...subject,
    traits,
    rewrites: [...withoutOverlaps(rewrites, found), ...eager],
    adjustments: byNeed.get(false) ?? [],
    aliasedMembers: new Set(found.flatMap(({ aliasedMember }) => aliasedMember ?? [])),
    obstacles: [
      ...verdicts.flatMap(({ obstacle }) => obstacle ?? []),
      ...(allowUnchecked ? [] : unchecked),
    ],
    unchecked: allowUnchecked ? unchecked : [],
    warnings: new Set(found.flatMap(({ warning }) => warning ?? [])),
    move: found.find(({ move }) => move)?.move,
    notes: new Set(found.flatMap(({ note }) => note ?? [])),
  };
}

/** Puts together what was found about each enum. */
export function gather(
  enums: readonly DeclaredEnum[],
  findings: readonly Finding[],
  workspace: Workspace,
  flags: Flags,
): NativeEnum[] {
  const cures = formsFor(flags).includes('object');
  const bySubject = groupBy(
    findings.map((finding) => resolveCure(finding, cures)),
    ({ subject }) => subject,
  );
  const gathered = enums.map((subject) =>
    gatherOne(subject, bySubject.get(subject) ?? [], workspace, flags),
  );
  const rewrites = gathered.flatMap((subject) => subject.rewrites);
  return gathered.map((subject) => ({
    ...subject,
    obstacles: [...subject.obstacles, ...checkComputations(subject, rewrites)],
  }));
}
