import { formsOpenTo, type NativeEnum, type Plan } from '../model.js';

/** A step back for some enums: from the plain form to a mirror, or to no conversion. */
export interface Remedy {
  readonly enums: readonly NativeEnum[];
  readonly form: 'mirror' | 'native';
}

/** Yields each remedy to try, is told whether the error went away, and returns what it learnt. */
export type Search<Result> = Generator<Remedy, Result, boolean>;

/** The part of `enums` that is needed, given that they cure the error together with `kept`. */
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

/** The mildest remedy for one error, from the first circle of suspects that holds one. */
export function* findRemedy(
  circles: Iterable<readonly NativeEnum[]>,
  plan: Plan,
  isAlone: boolean,
): Search<Remedy | undefined> {
  const suspects = new Set<NativeEnum>();
  for (const circle of circles) {
    const added = circle.filter((subject) => plan.has(subject) && !suspects.has(subject));
    if (added.length === 0) continue;
    for (const subject of added) suspects.add(subject);

    for (const form of ['mirror', 'native'] as const) {
      const enums = [...suspects].filter((subject) => plan.get(subject) !== form);
      if (enums.length === 0 || !(yield { enums, form })) continue;
      const needed = yield* narrow([], enums, form);
      // Searches share their trials, so the cure may have been another's.
      const isBorrowed = !isAlone && suspects.size > 1 && (yield { enums: [], form });
      return isBorrowed ? undefined : { enums: needed, form };
    }
  }
  return undefined;
}

export function withRemedies(plan: Plan, remedies: Iterable<Remedy>): Plan {
  const result = new Map(plan);
  for (const { enums, form } of remedies) {
    for (const subject of enums) {
      if (form === 'native' || !formsOpenTo(subject).includes(form)) result.delete(subject);
      else if (result.has(subject)) result.set(subject, form);
    }
  }
  return result;
}
