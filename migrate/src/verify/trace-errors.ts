import type { EnumIndex } from '../analysis/enum-index.js';
import { groupBy } from '../collections.js';
import type { Adjusted, Adjustment, Form, NativeEnum, Plan, Rewrite } from '../model.js';
import { keyOf } from '../syntax.js';
import { findRemedy, withRemedies, type Remedy } from './find-remedy.js';
import { suspectsOf } from './suspects.js';
import type { NewError, Trial } from './trial.js';

/** A plan under test, and the means to test others. */
export interface Bench {
  readonly plan: Plan;
  /** The forms that an enum may be stepped back to. */
  readonly forms: readonly Form[];
  readonly adjusted: Adjusted;
  readonly trialOf: (plan: Plan, adjusted: Adjusted) => Trial;
  readonly enumOf: EnumIndex<NativeEnum>;
  readonly rewriteOf: (adjustment: Adjustment) => Rewrite | undefined;
  readonly onProgress: (status: string) => void;
}

export const isCuredIn = (trial: Trial, { unit, identity }: NewError): boolean =>
  trial.newErrorsIn(unit).every((error) => error.identity !== identity);

export function nearestSuspects(error: NewError, { plan, enumOf }: Bench): NativeEnum[] {
  for (const circle of suspectsOf(error, enumOf)) {
    const suspects = circle.filter((subject) => plan.has(subject));
    if (suspects.length > 0) return suspects;
  }
  return [];
}

/** Picks one error for each set of suspects. A set waits if one of its enums is the only suspect of another error. */
export function representativesOf(errors: readonly NewError[], bench: Bench): NewError[] {
  const cases = errors.map((error) => ({ error, suspects: nearestSuspects(error, bench) }));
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
export function findRemedies(errors: readonly NewError[], bench: Bench): Map<Remedy, NewError> {
  const { plan, forms, adjusted, trialOf, onProgress } = bench;
  const isAlone = errors.length === 1;
  function* everyCircle(error: NewError): Generator<readonly NativeEnum[]> {
    yield* suspectsOf(error, bench.enumOf);
    // A search through every enum would take others' cures for its own, so it waits until it is alone.
    if (isAlone) yield [...plan.keys()];
  }
  const searches = errors.map((error) => {
    const search = findRemedy(everyCircle(error), bench, isAlone);
    return { error, search, step: search.next() };
  });
  while (searches.some(({ step }) => !step.done)) {
    onProgress(`Tracing ${errors.length} new errors to their enums`);
    const remedies = searches.flatMap(({ step }) => step.value ?? []);
    const trial = trialOf(withRemedies(plan, remedies, forms), adjusted);
    for (const each of searches.filter(({ step }) => !step.done)) {
      each.step = each.search.next(isCuredIn(trial, each.error));
    }
  }
  return new Map(searches.flatMap(({ error, step }) => (step.value ? [[step.value, error]] : [])));
}
