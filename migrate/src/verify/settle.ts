import { indexEnums } from '../analysis/enum-index.js';
import { groupBy } from '../group-by.js';
import type { NativeEnum, Plan } from '../model.js';
import type { Render, RenderedFile } from '../rewrite/render.js';
import { withRemedies, type Remedy } from './find-remedy.js';
import { findRemedies, representativesOf, type Bench } from './trace-errors.js';
import { createTrials, type NewError, type Unit } from './trial.js';

export interface Settlement {
  /** A plan that adds no error. */
  readonly plan: Plan;
  readonly files: ReadonlyMap<string, RenderedFile>;
  /** For each enum that was stepped back, the last error that made it. */
  readonly causes: ReadonlyMap<NativeEnum, NewError>;
}

function check(
  units: readonly Unit[],
  { plan, trialOf, onProgress }: Bench,
  pass: number,
): NewError[] {
  const trial = trialOf(plan);
  return units.flatMap((unit, done) => {
    const what = unit.part === 'source' ? 'the result' : 'its declarations';
    onProgress(`Type-checking ${what}, pass ${pass}: file ${done + 1} of ${units.length}`);
    return trial.newErrorsIn(unit);
  });
}

/** The errors of the first of these stages that has any. */
function firstErrors(stages: readonly (readonly Unit[])[], bench: Bench, pass: number): NewError[] {
  for (const units of bench.plan.size > 0 ? stages : []) {
    const errors = check(units, bench, pass);
    if (errors.length > 0) return errors;
  }
  return [];
}

/** Remedies for as many of the errors as can be traced at once. The last resort converts nothing. */
function remediesFor(
  first: NewError,
  errors: readonly NewError[],
  bench: Bench,
): Map<Remedy, NewError> {
  const together = findRemedies(representativesOf(errors, bench), bench);
  const remedies = together.size > 0 ? together : findRemedies([first], bench);
  return remedies.size > 0
    ? remedies
    : new Map([[{ enums: [...bench.plan.keys()], form: 'native' }, first]]);
}

/**
 * Steps enums back until the plan adds no error. All errors are worked on in the same trials, and
 * a trial checks only the files in question, so the cost does not grow with the number of enums.
 */
export function settle(
  stages: readonly (readonly Unit[])[],
  wanted: Plan,
  render: Render,
  onProgress: Bench['onProgress'],
): Settlement {
  const enums = [...wanted.keys()];
  const byFile = groupBy(enums, ({ declaration }) => declaration.getSourceFile().fileName);
  const trialOf = createTrials((name) => byFile.get(name) ?? [], render);
  const causes = new Map<NativeEnum, NewError>();
  let bench: Bench = { plan: wanted, trialOf, enumOf: indexEnums(enums), onProgress };

  let errors = firstErrors(stages, bench, 1);
  for (let pass = 2; errors[0]; pass++) {
    const remedies = remediesFor(errors[0], errors, bench);
    const plan = withRemedies(bench.plan, remedies.keys());
    for (const [remedy, cause] of remedies) {
      for (const subject of remedy.enums) {
        if (remedy.form === 'native' || plan.has(subject) || !causes.has(subject))
          causes.set(subject, cause);
      }
    }
    bench = { ...bench, plan };
    errors = firstErrors([[...new Set(errors.map(({ unit }) => unit))], ...stages], bench, pass);
  }
  return { plan: bench.plan, files: trialOf(bench.plan).files, causes };
}
