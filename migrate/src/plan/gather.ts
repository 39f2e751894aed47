import type { Finding } from '../analysis/finding.js';
import { rewriteFor } from '../analysis/adjustments.js';
import { WRITTEN_OUT_NOTE } from '../analysis/write-out.js';
import type { FindProtection } from '../analysis/write-protection.js';
import { groupBy } from '../group-by.js';
import type { DeclaredEnum, NativeEnum, Obstacle, Rewrite } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Workspace } from '../project/workspace.js';
import { placeAt, placeOf } from '../syntax.js';
import { needsNoTrial } from './needs-no-trial.js';

const FROZEN_NOTE =
  'It is handed on as .members, which is frozen: code that changes it now throws.';

export interface Gathering {
  readonly workspace: Workspace;
  readonly protectionOf: FindProtection;
  readonly allowUnchecked: boolean;
  /** Whether to apply the cures, as `--all` does. */
  readonly cures: boolean;
}

/** A computed value moves to a new place as it is, so nothing in it may have to change. */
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
    .map(({ node, name }) => ({ ...obstacles.computedValue(node, name), rulesOut: ['object'] }));
}

/** A rewrite in a file that is never written blocks its enum. */
function checkWritable(
  rewrite: Rewrite,
  { workspace, protectionOf }: Gathering,
): Omit<Finding, 'subject'> {
  const file = workspace.files.get(rewrite.moduleName)!;
  const protection = protectionOf(file);
  if (!protection) return { rewrites: [rewrite] };
  return file.project.isNeighbour
    ? { unchecked: obstacles.unwritableNeighbour(rewrite.at, protection) }
    : { obstacle: obstacles.protectedUse(rewrite, protection) };
}

/** A finding's cure if cures apply. Otherwise the finding itself, whose obstacles then say that it has one. */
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
    warning === WRITTEN_OUT_NOTE ? rewrites : [],
  );
  const covers = ({ moduleName, edits }: Rewrite, inner: Rewrite): boolean =>
    moduleName === inner.moduleName &&
    edits.some(({ start, end }) => start < inner.edits[0]!.start && inner.edits[0]!.start < end);
  return rewrites.filter((rewrite) => !writtenOut.some((inner) => covers(rewrite, inner)));
}

function gatherOne(
  subject: DeclaredEnum,
  found: readonly Finding[],
  gathering: Gathering,
): NativeEnum {
  const { workspace, protectionOf, allowUnchecked } = gathering;
  const traits = new Set(found.flatMap(({ trait }) => trait ?? []));
  const written = found
    .flatMap(({ rewrites = [] }) => rewrites)
    .filter(({ onlyIf }) => !onlyIf || traits.has(onlyIf))
    .map((rewrite) => checkWritable(rewrite, gathering));
  const verdicts = [...found, ...written];
  const unchecked = verdicts.flatMap((verdict) => verdict.unchecked ?? []);
  const byNeed = groupBy(
    found
      .flatMap(({ adjustment }) => adjustment ?? [])
      .filter(({ node }) => !protectionOf(workspace.fileOf(node))),
    (adjustment) => needsNoTrial(adjustment, traits, workspace),
  );
  return {
    ...subject,
    traits,
    rewrites: [
      ...withoutOverlaps(
        written.flatMap(({ rewrites = [] }) => rewrites),
        found,
      ),
      ...(byNeed.get(true) ?? []).flatMap((each) => rewriteFor(each, subject, workspace) ?? []),
    ],
    adjustments: byNeed.get(false) ?? [],
    aliasedMembers: new Set(found.flatMap(({ aliasedMember }) => aliasedMember ?? [])),
    obstacles: [
      ...verdicts.flatMap(({ obstacle }) => obstacle ?? []),
      ...(allowUnchecked ? [] : unchecked),
    ],
    unchecked: allowUnchecked ? unchecked : [],
    warnings: new Set(found.flatMap(({ warning }) => warning ?? [])),
    move: found.find(({ move }) => move)?.move,
    notes: new Set([
      ...found.flatMap(({ note }) => note ?? []),
      ...(traits.has('handed on as .members') ? [FROZEN_NOTE] : []),
    ]),
  };
}

/** Puts together what was found about each enum. */
export function gather(
  enums: readonly DeclaredEnum[],
  findings: readonly Finding[],
  gathering: Gathering,
): NativeEnum[] {
  const bySubject = groupBy(
    findings.map((finding) => resolveCure(finding, gathering.cures)),
    ({ subject }) => subject,
  );
  const gathered = enums.map((subject) =>
    gatherOne(subject, bySubject.get(subject) ?? [], gathering),
  );
  const rewrites = gathered.flatMap((subject) => subject.rewrites);
  return gathered.map((subject) => ({
    ...subject,
    obstacles: [...subject.obstacles, ...checkComputations(subject, rewrites)],
  }));
}
