import { indexEnums } from '../analysis/collect-uses.js';
import { groupBy } from '../group-by.js';
import type { NativeEnum, Plan } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import type { Render, RenderedFile } from '../rewrite/render.js';
import { keyOf } from '../syntax.js';
import { findRemedy, withRemedies, type Remedy } from './find-remedy.js';
import { suspectsOf } from './suspects.js';
import { createTrials, type NewError, type Unit } from './trial.js';

export type Cause = Pick<NewError, 'place' | 'message'>;

export interface Settlement {
  /** A plan that adds no error. */
  readonly plan: Plan;
  readonly files: ReadonlyMap<string, RenderedFile>;
  /** For each enum that became a mirror or dropped out, the error that made it. */
  readonly causes: ReadonlyMap<NativeEnum, Cause>;
}

/**
 * Steps enums back until the plan adds no error. All errors are worked on in the same trials, and
 * a trial checks only the files in question, so the cost does not grow with the number of enums.
 */
export function settle(
  workspace: Workspace,
  wanted: Plan,
  render: Render,
  onProgress: (status: string) => void,
): Settlement {
  const enums = [...wanted.keys()];
  const enumOf = indexEnums(enums);
  const byFile = groupBy(enums, ({ declaration }) => declaration.getSourceFile().fileName);
  const trialOf = createTrials(workspace.projects, (name) => byFile.get(name) ?? [], render);
  const units = workspace.projects.flatMap((project) =>
    project.sourceFiles.map((sourceFile): Unit => ({ project, sourceFile })),
  );
  const causes = new Map<NativeEnum, Cause>();
  let plan = wanted;
  let pass = 0;

  function check(some: readonly Unit[]): NewError[] {
    const trial = trialOf(plan);
    pass++;
    return some.flatMap((unit, done) => {
      onProgress(`Type-checking the result, pass ${pass}: file ${done + 1} of ${some.length}`);
      return trial.newErrorsIn(unit);
    });
  }

  function nearestSuspects(error: NewError): NativeEnum[] {
    for (const circle of suspectsOf(error, enumOf)) {
      const suspects = circle.filter((subject) => plan.has(subject));
      if (suspects.length > 0) return suspects;
    }
    return [];
  }

  /** One error for each set of suspects. A set waits while one of its enums is suspected alone. */
  function representatives(errors: readonly NewError[]): NewError[] {
    const cases = errors.map((error) => ({ error, suspects: nearestSuspects(error) }));
    const sole = new Set(cases.flatMap(({ suspects }) => (suspects.length === 1 ? suspects : [])));
    const ready = cases.filter(
      ({ suspects }) => suspects.length === 1 || !suspects.some((subject) => sole.has(subject)),
    );
    const groups = groupBy(
      ready,
      ({ error, suspects }) =>
        suspects.map(({ declaration }) => keyOf(declaration)).join() || error.unit,
    );
    return [...groups.values()].flatMap(([first]) => first?.error ?? []);
  }

  /** Runs a search for each error side by side, one trial to a step. */
  function findRemedies(errors: readonly NewError[]): Map<Remedy, NewError> {
    const searches = errors.map((error) => {
      const circles = (function* () {
        yield* suspectsOf(error, enumOf);
        yield enums;
      })();
      const search = findRemedy(circles, plan, errors.length === 1);
      return { error, search, step: search.next() };
    });
    while (searches.some(({ step }) => !step.done)) {
      onProgress(`Tracing ${errors.length} new errors to their enums`);
      const remedies = searches.flatMap(({ step }) => step.value ?? []);
      const trial = trialOf(withRemedies(plan, remedies));
      for (const each of searches.filter(({ step }) => !step.done)) {
        const { unit, identity } = each.error;
        const isCured = trial.newErrorsIn(unit).every((error) => error.identity !== identity);
        each.step = each.search.next(isCured);
      }
    }
    return new Map(
      searches.flatMap(({ error, step }) => (step.value ? [[step.value, error]] : [])),
    );
  }

  function apply(remedies: ReadonlyMap<Remedy, Cause>): void {
    plan = withRemedies(plan, remedies.keys());
    for (const [remedy, cause] of remedies) {
      for (const subject of remedy.enums) {
        if (remedy.form === 'native' || plan.has(subject)) causes.set(subject, cause);
      }
    }
  }

  const giveUp = (cause: Cause): void =>
    apply(new Map([[{ enums: [...plan.keys()], form: 'native' }, cause]]));

  const libraryError = trialOf(plan).findLibraryError();
  if (libraryError) giveUp(libraryError);

  let errors = plan.size > 0 ? check(units) : [];
  for (let [first] = errors; first; [first] = errors) {
    let remedies = findRemedies(representatives(errors));
    if (remedies.size === 0) remedies = findRemedies([first]);
    if (remedies.size === 0) giveUp(first);
    else apply(remedies);
    if (plan.size === 0) break;

    errors = check([...new Set(errors.map(({ unit }) => unit))]);
    if (errors.length === 0) errors = check(units);
  }
  return { plan, files: trialOf(plan).files, causes };
}
