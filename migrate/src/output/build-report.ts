import { formsOpenTo, type Form, type NativeEnum, type Obstacle, type Place } from '../model.js';
import * as obstacles from '../obstacles.js';
import { formsFor } from '../plan/first-plan.js';
import { displayPath } from '../project/paths.js';
import type { Blocker, ConvertedEnum, LeftEnum, Location, Report } from '../report.js';
import { placeOf } from '../syntax.js';
import { diffFolderFor, diffOf, notesOnDiff } from './diff.js';
import { notesOnEnum } from './enum-notes.js';
import { countRemaining } from './remaining.js';
import { notesOnRun, type Run } from './run-notes.js';

const locate = ({ fileName, line }: Place, cwd: string): Location => ({
  file: displayPath(cwd, fileName),
  line,
});

/** Lists each place once, however many uses its line holds. */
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
  const { file, line, ...cause } = places[0]!;
  const at = { file, line };
  return { name, ...locate(home, cwd), ...cause, at, places, convertsWithAll: false };
}

/**
 * The obstacles to report. These are the ones that rule out both the plain form and the mirror, or
 * else whatever stopped the last form.
 */
function obstaclesOf(subject: NativeEnum, { settlement, flags }: Run): Obstacle[] {
  const errors = settlement.failures.get(subject)?.errors ?? [];
  const added = errors.map(({ message, place, code }) => obstacles.addsError(message, code)(place));
  const against = (form: Form): Obstacle[] =>
    subject.obstacles.filter(({ rulesOut }) => rulesOut.includes(form));
  // If the plain object is allowed, report only what rules out that form.
  if (formsFor(flags).includes('object')) return [...added, ...against('object')];
  const total = against('mirror').filter((found) => against('plain').includes(found));
  return total.length > 0 && added.length === 0
    ? total
    : [...total, ...added, ...against('mirror')];
}

function convertsWithAll(subject: NativeEnum, { settlement, flags }: Run): boolean {
  if (formsFor(flags).includes('object')) return false;
  const lasting = subject.obstacles.filter(({ hasCure }) => !hasCure);
  const open = formsOpenTo(lasting, formsFor({ ...flags, all: true }));
  return settlement.failures.get(subject)?.compilesAsObject ?? open.length > 0;
}

export function buildReport(run: Run): Report {
  const { cwd, workspace, selection, enums, settlement, changes, flags } = run;
  const converted: ConvertedEnum[] = [];
  const left: LeftEnum[] = [];
  for (const subject of enums) {
    const { name, declaration } = subject;
    const [home, form] = [placeOf(declaration), settlement.plan.get(subject)];
    if (form) {
      const notes = notesOnEnum(subject, form, run);
      const unchecked = blockersOf(subject.unchecked, home, cwd).map(({ file, line }) => ({
        file,
        line,
      }));
      converted.push({ name, ...locate(home, cwd), form, notes, unchecked });
    } else {
      const entry = leftEntry(name, home, obstaclesOf(subject, run), cwd);
      left.push({ ...entry, convertsWithAll: convertsWithAll(subject, run) });
    }
  }
  for (const { name, obstacle } of selection.outside)
    left.push(leftEntry(name, obstacle.at!, [obstacle], cwd));

  const diffFolder = diffFolderFor(changes, cwd, workspace.root);
  const aboutDiff = flags.write ? [] : notesOnDiff(changes, cwd, diffFolder);
  const remaining = countRemaining(workspace, changes);
  return {
    tsconfig: displayPath(cwd, workspace.tsconfig),
    written: !!flags.write && changes.length > 0,
    converted,
    left,
    changes: changes.map((change) => ({
      file: displayPath(cwd, change.fileName),
      diff: diffOf(change, diffFolder),
    })),
    notes: changes.length > 0 ? [...notesOnRun(run), ...run.toolNotes, ...aboutDiff] : [],
    remaining: { ...remaining, enums: remaining.enums + selection.outside.length },
  };
}
