import { indexEnums } from '../analysis/enum-index.js';
import { rewriteFor } from '../analysis/widening.js';
import { distinct, memoize } from '../collections.js';
import type { Adjustment, NativeEnum, Plan } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import type { Render, RenderedFile } from '../rewrite/render.js';
import { adjustFor } from './adjust.js';
import { explainFailures, type Failure } from './explain-failures.js';
import { findRemedies, representativesOf, withRemedies, type Remedy } from './find-remedy.js';
import { createTrials, type Bench, type NewError, type Unit } from './trial.js';

interface Task extends Pick<Bench, 'plan' | 'forms' | 'onProgress'> {
  readonly workspace: Workspace;
  /** A stage is checked once those before it have no new error. */
  readonly stages: readonly (readonly Unit[])[];
  readonly render: Render;
}

export interface Settlement {
  /** A plan that adds no error. */
  readonly plan: Plan;
  readonly files: ReadonlyMap<string, RenderedFile>;
  /** For each enum that was stepped back, the error that its last form added. */
  readonly forcedAt: ReadonlyMap<NativeEnum, Pick<NewError, 'place' | 'message'>>;
  /** For each enum that dropped out. */
  readonly failures: ReadonlyMap<NativeEnum, Failure>;
}

/** The errors of the first of these stages that has any. */
function firstErrors(stages: Task['stages'], bench: Bench, pass: number): NewError[] {
  const { plan, adjusted, trialOf, onProgress } = bench;
  for (const units of plan.size > 0 ? stages : []) {
    const errors = units.flatMap((unit, done) => {
      const what = unit.part === 'source' ? 'the result' : 'its declarations';
      onProgress(`Type-checking ${what}, pass ${pass}: file ${done + 1} of ${units.length}`);
      return trialOf(plan, adjusted).newErrorsIn(unit);
    });
    if (errors.length > 0) return errors;
  }
  return [];
}

/**
 * Remedies for as many of the errors as can be traced at once. As a last resort, every enum stays
 * native.
 */
function remediesFor(errors: readonly NewError[], bench: Bench): Map<Remedy, NewError> {
  const first = errors[0]!;
  const together = findRemedies(representativesOf(errors, bench), bench);
  const remedies = together.size > 0 ? together : findRemedies([first], bench);
  return remedies.size > 0
    ? remedies
    : new Map([[{ enums: [...bench.plan.keys()], form: 'native' }, first]]);
}

/** One round. It tries annotations first, and steps enums back to another form only if none helps. */
function improve(
  errors: readonly NewError[],
  bench: Bench,
  causes: Map<NativeEnum, NewError>,
): Bench {
  const adjustments = adjustFor(errors, bench);
  if (adjustments.size > 0)
    return { ...bench, adjusted: new Map([...bench.adjusted, ...adjustments]) };

  const remedies = remediesFor(errors, bench);
  const plan = withRemedies(bench.plan, remedies.keys(), bench.forms);
  for (const [{ enums, form }, cause] of remedies) {
    for (const subject of enums) {
      // If an enum has two remedies, report the error behind the stronger one.
      if (form === (plan.get(subject) ?? 'native') || !causes.has(subject))
        causes.set(subject, cause);
    }
  }
  return { ...bench, plan };
}

/**
 * Changes the plan until it adds no error. All errors are worked on in the same trials, and a trial
 * checks only the files in question, so the cost does not grow with the number of enums.
 */
export function settle({ workspace, plan, forms, stages, render, onProgress }: Task): Settlement {
  const enums = [...plan.keys()];
  const trialOf = createTrials(enums, render);
  const owners = new Map(
    enums.flatMap((subject) => subject.adjustments.map((each) => [each, subject])),
  );
  const causes = new Map<NativeEnum, NewError>();
  const troubled = new Set<Unit>();
  const rewriteOf = memoize((each: Adjustment) => rewriteFor(each, owners.get(each)!, workspace));
  const enumOf = indexEnums(enums);
  let bench: Bench = { plan, forms, adjusted: new Map(), trialOf, enumOf, rewriteOf, onProgress };

  let errors = firstErrors(stages, bench, 1);
  for (let pass = 2; errors.length > 0; pass++) {
    const units = distinct(errors.map(({ unit }) => unit));
    for (const unit of units) troubled.add(unit);
    bench = improve(errors, bench, causes);
    errors = firstErrors([units, ...stages], bench, pass);
  }

  const { files } = trialOf(bench.plan, bench.adjusted);
  const dropped = new Map([...causes].filter(([subject]) => !bench.plan.has(subject)));
  const failures = explainFailures(dropped, [...troubled], bench);
  return { plan: bench.plan, files, forcedAt: causes, failures };
}
