import { analyse } from './analysis/analyse.js';
import { checkSetup } from './analysis/check-setup.js';
import { resolvePaths, selectEnums } from './analysis/select-enums.js';
import type { DeclaredEnum, Flags, NativeEnum } from './model.js';
import { buildReport } from './output/build-report.js';
import type { Run } from './output/run-notes.js';
import { firstPlan, formsFor } from './plan/first-plan.js';
import { gather } from './plan/gather.js';
import { findSolution } from './project/solution.js';
import { loadWorkspace, type Workspace } from './project/workspace.js';
import type { Report } from './report.js';
import { createRenderer } from './rewrite/render.js';
import { tidy } from './tidy/tidy.js';
import { checkImports } from './verify/imports.js';
import { settle } from './verify/settle.js';
import { unitsToCheck } from './verify/units.js';
import type { Change } from './write/write-changes.js';

export interface MigrateOptions extends Flags {
  readonly cwd: string;
  readonly onProgress?: (status: string) => void;
}

/** A verified conversion that has not been written. */
export interface Migration {
  /** If `write` was asked for, it already speaks of the changes as written. */
  readonly report: Report;
  readonly changes: readonly Change[];
}

type Conversion = Pick<Run, 'enums' | 'settlement' | 'changes' | 'toolNotes'>;

const NO_CONVERSION: Conversion = {
  enums: [],
  settlement: { plan: new Map(), forcedAt: new Map(), failures: new Map() },
  changes: [],
  toolNotes: [],
};

function convert(
  workspace: Workspace,
  declared: readonly DeclaredEnum[],
  options: MigrateOptions,
): Conversion {
  const { cwd, mini = false, onProgress = () => {} } = options;
  const setup = options.noLibrary
    ? { projects: workspace.projects, findings: [] }
    : checkSetup(workspace, declared, options);

  onProgress('Finding the uses of each enum');
  const forms = formsFor(options);
  const analysis = analyse(workspace, declared, forms);

  function verify(enums: readonly NativeEnum[]): Conversion {
    const plan = firstPlan(enums, forms);
    const render = createRenderer(workspace, [...plan.keys()], mini);
    const stages = unitsToCheck(workspace, setup.projects, [...plan.keys()]);
    const settlement = settle({ workspace, plan, forms, stages, render, onProgress });
    const { files, blamed } = checkImports(workspace, settlement.plan, settlement.files, analysis);
    if (blamed.size > 0) return verify(enums.map((subject) => blamed.get(subject) ?? subject));

    const enumNames = [...settlement.plan.keys()].map(({ name }) => name);
    return { enums, settlement, ...tidy({ workspace, files, enumNames, cwd, onProgress }) };
  }
  return verify(gather(declared, [...setup.findings, ...analysis.findings], workspace, options));
}

/** Converts a project's enums in memory, and verifies the result. */
export function planMigration(options: MigrateOptions): Migration {
  const { cwd, project } = options;
  options.onProgress?.('Reading the project');
  const paths = resolvePaths(cwd, options.paths ?? []);
  const workspace = loadWorkspace(findSolution(cwd, project, paths[0]));
  const selection = selectEnums(workspace, paths, cwd);
  const conversion =
    selection.enums.length > 0 ? convert(workspace, selection.enums, options) : NO_CONVERSION;
  const report = buildReport({ ...conversion, cwd, workspace, selection, flags: options });
  return { report, changes: conversion.changes };
}
