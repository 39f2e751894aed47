import ts from 'typescript';
import type { Selection } from '../analysis/select-enums.js';
import {
  FORMS,
  formsOpenTo,
  type Form,
  type NativeEnum,
  type Obstacle,
  type Place,
} from '../model.js';
import * as obstacles from '../obstacles.js';
import { isStandIn } from '../project/judge.js';
import { displayPath } from '../project/paths.js';
import type { Workspace } from '../project/workspace.js';
import type { Change } from '../write/write-changes.js';
import type { Blocker, ConvertedEnum, LeftEnum, Location, Report } from '../report.js';
import { placeOf } from '../syntax.js';
import type { Feedback } from '../tidy/tidy.js';
import type { Settlement } from '../verify/settle.js';
import { noteOnImport } from './cost.js';
import { diffFolderFor, diffOf, hasTextDiff } from './diff.js';
import { findMemberLinks } from './member-links.js';
import { notesOn } from './notes.js';
import { countRemaining } from './remaining.js';
import { notesOnShipping } from './shipping-notes.js';
import { notesOnTools } from './tool-notes.js';
import { notesOnUnseen } from './unseen-notes.js';

/** All that a run found, in the tool's own terms. */
export interface Outcome {
  readonly cwd: string;
  readonly tsconfig: string;
  readonly workspace: Workspace;
  readonly selection: Selection;
  readonly enums: readonly NativeEnum[];
  readonly settlement: Pick<Settlement, 'plan' | 'forcedAt' | 'failures'>;
  readonly changes: readonly Change[];
  readonly writes: boolean;
  readonly allowsObject: boolean;
  readonly feedback: Feedback;
  /** The entry that the code imports. With `either` it is the full one, and `--mini` would work. */
  readonly entry: 'full' | 'mini' | 'either';
}

const locate = ({ fileName, line }: Place, cwd: string): Location => ({
  file: displayPath(cwd, fileName),
  line,
});

/** Each place once, however many uses its line holds. */
function blockersOf(found: readonly Obstacle[], home: Place, cwd: string): Blocker[] {
  const blockers = found.map(({ code, reason, advice, at = home }) => ({
    ...locate(at, cwd),
    code,
    reason,
    advice,
  }));
  return [...new Map(blockers.map((blocker) => [JSON.stringify(blocker), blocker])).values()];
}

function leftEntry(name: string, home: Place, found: readonly Obstacle[], cwd: string): LeftEnum {
  const places = blockersOf(found, home, cwd);
  const { code, reason, advice, file, line } = places[0]!;
  return {
    name,
    ...locate(home, cwd),
    code,
    reason,
    advice,
    at: { file, line },
    places,
    convertsWithAll: false,
  };
}

/** The obstacles to report: those that rule out both of the library's forms, or else what stopped the last form. */
function obstaclesOf(subject: NativeEnum, { settlement, allowsObject }: Outcome): Obstacle[] {
  const errors = settlement.failures.get(subject)?.errors ?? [];
  const against = (form: Form): Obstacle[] =>
    subject.obstacles.filter(({ rulesOut = FORMS }) => rulesOut.includes(form));
  const added = errors.map(({ message, place, code }) => obstacles.addsError(message, place, code));
  const total = against('mirror').filter((found) => against('plain').includes(found));
  // Once the plain object is allowed, only what stops that is a reason.
  if (allowsObject) return [...added, ...against('object')];
  return total.length > 0 && added.length === 0
    ? total
    : [...total, ...added, ...against('mirror')];
}

function leftEntryOf(subject: NativeEnum, outcome: Outcome): LeftEnum {
  const entry = leftEntry(
    subject.name,
    placeOf(subject.declaration),
    obstaclesOf(subject, outcome),
    outcome.cwd,
  );
  const failure = outcome.settlement.failures.get(subject);
  const lasting = subject.obstacles.filter(({ hasCure }) => !hasCure);
  return {
    ...entry,
    convertsWithAll: failure?.compilesAsObject ?? formsOpenTo({ obstacles: lasting }).length > 0,
  };
}

function convertedEntries(outcome: Outcome): ConvertedEnum[] {
  const { cwd, workspace, enums, settlement, entry } = outcome;
  const linkTo = findMemberLinks(workspace);
  return enums.flatMap((subject) => {
    const form = settlement.plan.get(subject);
    if (!form) return [];
    const home = placeOf(subject.declaration);
    const file = workspace.fileOf(subject.declaration);
    const notes = notesOn(subject, {
      form,
      file,
      isMini: entry === 'mini',
      linkedAt: linkTo(subject),
      failure: settlement.forcedAt.get(subject),
      root: workspace.root,
      cwd,
    });
    const unchecked = blockersOf(subject.unchecked, home, cwd).map(({ file, line }) => ({
      file,
      line,
    }));
    return { name: subject.name, ...locate(home, cwd), form, notes, unchecked };
  });
}

function notesOnRun(
  { cwd, workspace, settlement, changes, writes, feedback, entry }: Outcome,
  diffFolder: string,
): string[] {
  const standIns = workspace.projects.map(({ config }) => config.judge).filter(isStandIn);
  const aboutCompiler = standIns.map(
    ({ installed }) =>
      `TypeScript ${installed} could not be called, so the bundled ${ts.version} checked the result. Run your own check too.`,
  );
  const usesLibrary = [...settlement.plan.values()].some((form) => form !== 'object');
  const aboutImport = usesLibrary ? [noteOnImport(entry)] : [];
  const show = (path: string): string => displayPath(cwd, path);
  const from = displayPath(cwd, diffFolder);
  const aboutDiff = [
    ...(from === '.' ? [] : [`The diff reaches outside this folder, so apply it from ${from}/`]),
    ...changes
      .filter((change) => !hasTextDiff(change))
      .map(
        ({ fileName }) =>
          `${displayPath(cwd, fileName)} would change too, but is UTF-16 and has no text diff. Use --write.`,
      ),
  ];
  return changes.length === 0
    ? []
    : [
        ...new Set(aboutCompiler),
        ...aboutImport,
        ...notesOnShipping(settlement.plan, changes, workspace, show),
        ...notesOnUnseen(settlement.plan, changes, workspace, show),
        ...notesOnTools(feedback, show),
        ...(writes ? [] : aboutDiff),
      ];
}

export function buildReport(outcome: Outcome): Report {
  const { cwd, workspace, selection, settlement, changes } = outcome;
  const diffFolder = diffFolderFor(changes, cwd, workspace.root);
  const remaining = countRemaining(workspace, changes);
  return {
    tsconfig: displayPath(cwd, outcome.tsconfig),
    written: outcome.writes && changes.length > 0,
    converted: convertedEntries(outcome),
    left: [
      ...outcome.enums
        .filter((subject) => !settlement.plan.has(subject))
        .map((subject) => leftEntryOf(subject, outcome)),
      ...selection.outside.map(({ name, place, obstacle }) =>
        leftEntry(name, place, [obstacle], cwd),
      ),
    ],
    changes: changes.map((change) => ({
      file: displayPath(cwd, change.fileName),
      diff: diffOf(change, diffFolder),
    })),
    notes: notesOnRun(outcome, diffFolder),
    remaining: { ...remaining, enums: remaining.enums + selection.outside.length },
  };
}
