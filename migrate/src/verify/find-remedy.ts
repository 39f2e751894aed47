import { FORMS, formsOpenTo, type Form, type NativeEnum, type Plan } from '../model.js';

/** A step back for some enums: to a form that is closer to the native enum, or to no conversion. */
export interface Remedy {
  readonly enums: readonly NativeEnum[];
  readonly form: Form | 'native';
}

const rankOf = (form: Remedy['form']): number =>
  form === 'native' ? FORMS.length : FORMS.indexOf(form);

/** Yields each remedy to try, is told whether the error went away, and returns what it learnt. */
type Search<Result> = Generator<Remedy, Result, boolean>;

/** Bisects `enums`, which cure the error together with `kept`, down to those that are needed. */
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
  { plan, forms }: { readonly plan: Plan; readonly forms: readonly Form[] },
  isAlone: boolean,
): Search<Remedy | undefined> {
  const suspects = new Set<NativeEnum>();
  for (const circle of circles) {
    const added = circle.filter((subject) => plan.has(subject) && !suspects.has(subject));
    if (added.length === 0) continue;
    for (const subject of added) suspects.add(subject);

    for (const form of [...forms, 'native'] as const) {
      const enums = [...suspects].filter((subject) => rankOf(plan.get(subject)!) < rankOf(form));
      if (enums.length === 0 || !(yield { enums, form })) continue;
      const needed = yield* narrow([], enums, form);
      // Searches share their trials, so the cure may have been another's.
      const isBorrowed = !isAlone && suspects.size > 1 && (yield { enums: [], form });
      return isBorrowed ? undefined : { enums: needed, form };
    }
  }
  return undefined;
}

/** Takes each enum to the first form, from its remedy's on, that nothing rules out. */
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
