import { analyse } from './analysis/analyse.js';
import { checkSetup, hasMiniEntry } from './analysis/check-setup.js';
import { resolvePaths, selectEnums } from './analysis/select-enums.js';
import { findProtections } from './analysis/write-protection.js';
import type { DeclaredEnum } from './model.js';
import { buildReport, type Outcome } from './output/build-report.js';
import { firstPlan, formsFor } from './plan/first-plan.js';
import { gather } from './plan/gather.js';
import { findSolution } from './project/solution.js';
import { loadWorkspace, type Workspace } from './project/workspace.js';
import type { Change } from './write/write-changes.js';
import type { Report } from './report.js';
import { createRenderer } from './rewrite/render.js';
import { tidy } from './tidy/tidy.js';
import { UsageError } from './usage-error.js';
import { settle } from './verify/settle.js';
import { unitsToCheck } from './verify/units.js';

export interface MigrateOptions {
  readonly cwd: string;
  readonly paths?: readonly string[];
  readonly project?: string;
  readonly nominal?: boolean;
  readonly allowUnchecked?: boolean;
  readonly all?: boolean;
  readonly mini?: boolean;
  readonly write?: boolean;
  readonly onProgress?: (status: string) => void;
}

/** A verified conversion that has not been written. */
export interface Migration {
  /** As it will be true once the changes are written, if `write` was asked for. */
  readonly report: Report;
  readonly changes: readonly Change[];
}

type Conversion = Pick<
  Outcome,
  'enums' | 'settlement' | 'cyclicFiles' | 'changes' | 'feedback' | 'entry'
>;

const NO_CONVERSION: Conversion = {
  enums: [],
  settlement: { plan: new Map(), forcedAt: new Map(), failures: new Map() },
  cyclicFiles: new Set(),
  changes: [],
  feedback: { findings: [], unformatted: [], failures: [], otherChecks: [] },
  entry: 'full',
};

function convert(
  workspace: Workspace,
  declared: readonly DeclaredEnum[],
  options: MigrateOptions,
): Conversion {
  const { cwd, mini = false, allowUnchecked = false, onProgress = () => {} } = options;
  const setup = checkSetup(workspace, declared, cwd);
  const hasMini = hasMiniEntry(workspace, declared);
  if (mini && !hasMini)
    throw new UsageError(
      'define-enum/mini cannot be imported. Upgrade define-enum, or leave out --mini.',
    );

  onProgress('Finding the uses of each enum');
  const forms = formsFor(options);
  const protectionOf = findProtections(workspace);
  const { findings, cyclicFiles } = analyse(workspace, declared, forms, protectionOf);
  const gathering = { workspace, protectionOf, allowUnchecked };
  const enums = gather(declared, [...setup.findings, ...findings], gathering);
  const plan = firstPlan(enums, forms);
  const candidates = [...plan.keys()];
  const render = createRenderer(workspace, { enums: candidates, cyclicFiles, prefersMini: mini });
  const stages = unitsToCheck(workspace, setup.projects, candidates);
  const settlement = settle({ workspace, plan, forms, stages, render, onProgress });

  const enumNames = [...settlement.plan.keys()].map(({ name }) => name);
  const { changes, feedback } = tidy({ workspace, files: settlement.files, enumNames, onProgress });
  return {
    enums,
    settlement,
    cyclicFiles,
    changes,
    feedback,
    entry: mini ? 'mini' : hasMini ? 'either' : 'full',
  };
}

/** Converts a project's enums in memory, and verifies the result. */
export function planMigration(options: MigrateOptions): Migration {
  const { cwd, project, write: writes = false } = options;
  options.onProgress?.('Reading the project');
  const paths = resolvePaths(cwd, options.paths ?? []);
  const solution = findSolution(cwd, project, paths[0]);
  const workspace = loadWorkspace(solution);
  const selection = selectEnums(workspace, paths, cwd);
  const conversion =
    selection.enums.length > 0 ? convert(workspace, selection.enums, options) : NO_CONVERSION;
  const report = buildReport({
    ...conversion,
    cwd,
    tsconfig: solution.tsconfig,
    workspace,
    selection,
    writes,
  });
  return { report, changes: conversion.changes };
}
