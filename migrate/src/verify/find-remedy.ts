import { groupBy } from '../collections.js';
import { FORMS, formsOpenTo, type Form, type NativeEnum, type Plan } from '../model.js';
import { keyOf } from '../syntax.js';
import { nearestSuspects, suspectsOf } from './suspects.js';
import { isCuredIn, type Bench, type NewError } from './trial.js';

/** A step back for some enums: to a form that is closer to the native enum, or to no conversion. */
export interface Remedy {
  readonly enums: readonly NativeEnum[];
  readonly form: Form | 'native';
}

const rankOf = (form: Remedy['form']): number =>
  form === 'native' ? FORMS.length : FORMS.indexOf(form);

/** Yields each remedy to try, is told whether the error went away, and returns what it learnt. */
type Search<Result> = Generator<Remedy, Result, boolean>;

/**
 * Narrows `enums` down to those that are needed, by bisection. Stepping back both `enums` and
 * `kept` is known to fix the error.
 */
function* narrow(
  kept: readonly NativeEnum[],
  enums: readonly NativeEnum[],
  form: Remedy['form'],
): Search<readonly NativeEnum[]> {
  if (enums.length === 1) return enums;
  const first = enums.slice(0, enums.length >> 1);
  const second = enums.slice(first.length);
  for (const half of [first, second]) {
    if (yield { enums: [...kept, ...half], form }) return yield* narrow(kept, half, form);
  }
  const fromFirst = yield* narrow([...kept, ...second], first, form);
  return [...fromFirst, ...(yield* narrow([...kept, ...fromFirst], second, form))];
}

/** Finds the mildest remedy for one error. It tries the nearest suspects first. */
function* findRemedy(error: NewError, bench: Bench, isAlone: boolean): Search<Remedy | undefined> {
  const { plan, forms, enumOf } = bench;
  function* everyCircle(): Generator<readonly NativeEnum[]> {
    yield* suspectsOf(error, enumOf);
    // Trying every enum would interfere with other searches, so only a lone search does it.
    if (isAlone) yield [...plan.keys()];
  }
  const suspects = new Set<NativeEnum>();
  for (const circle of everyCircle()) {
    const added = circle.filter((subject) => plan.has(subject) && !suspects.has(subject));
    if (added.length === 0) continue;
    for (const subject of added) suspects.add(subject);

    for (const form of [...forms, 'native'] as const) {
      const enums = [...suspects].filter((subject) => rankOf(plan.get(subject)!) < rankOf(form));
      if (enums.length === 0 || !(yield { enums, form })) continue;
      const needed = yield* narrow([], enums, form);
      // Searches share their trials, so another search's remedy may be what cured the error.
      const isBorrowed = !isAlone && suspects.size > 1 && (yield { enums: [], form });
      return isBorrowed ? undefined : { enums: needed, form };
    }
  }
  return undefined;
}

/** Applies remedies. If an obstacle rules a remedy's form out, the enum takes the next one that is open. */
export function withRemedies(plan: Plan, remedies: Iterable<Remedy>, forms: readonly Form[]): Plan {
  const result = new Map(plan);
  for (const { enums, form } of remedies) {
    for (const subject of enums) {
      const least = Math.max(rankOf(form), rankOf(result.get(subject) ?? 'native'));
      const next = formsOpenTo(subject.obstacles, forms).find((open) => rankOf(open) >= least);
      if (next) result.set(subject, next);
      else result.delete(subject);
    }
  }
  return result;
}

/**
 * Picks one error for each set of suspects. A set is put off until later if one of its enums is the
 * only suspect of another error.
 */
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

/**
 * Runs one search for each error. The searches advance together, and share one trial at each step.
 */
export function findRemedies(errors: readonly NewError[], bench: Bench): Map<Remedy, NewError> {
  const { plan, forms, adjusted, trialOf, onProgress } = bench;
  const searches = errors.map((error) => {
    const search = findRemedy(error, bench, errors.length === 1);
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
