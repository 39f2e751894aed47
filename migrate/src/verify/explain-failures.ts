import { formsOpenTo, type Form, type NativeEnum } from '../model.js';
import { nearestSuspects } from './suspects.js';
import type { Bench, NewError, Unit } from './trial.js';

/** Why no form of an enum compiles. */
export interface Failure {
  readonly errors: readonly NewError[];
  /** Whether it would compile as the plain object of `--all`. */
  readonly compilesAsObject: boolean;
}

/** The errors that each of these enums is suspected of, when all are put back in a form. */
function errorsUnder(
  enums: readonly NativeEnum[],
  formOf: (subject: NativeEnum) => Form,
  units: readonly Unit[],
  bench: Bench,
): (subject: NativeEnum) => NewError[] {
  if (enums.length === 0) return () => [];
  const forms = new Map(enums.map((subject) => [subject, formOf(subject)]));
  const trial = bench.trialOf(new Map([...bench.plan, ...forms]), bench.adjusted);
  const cases = units
    .flatMap(trial.newErrorsIn)
    .map((error) => ({ error, suspects: nearestSuspects(error, { ...bench, plan: forms }) }));
  return (subject) =>
    cases.filter(({ suspects }) => suspects.includes(subject)).map(({ error }) => error);
}

/**
 * The search stops at the first error that keeps an enum native. This finds the enum's other
 * errors, so that a user can fix them all at once. It looks only in the units that had errors.
 */
export function explainFailures(
  dropped: ReadonlyMap<NativeEnum, NewError>,
  units: readonly Unit[],
  bench: Bench,
): Map<NativeEnum, Failure> {
  const enums = [...dropped.keys()];
  const lastFormOf = ({ obstacles }: NativeEnum): Form =>
    formsOpenTo(obstacles, bench.forms).at(-1)!;
  const inLastForm = errorsUnder(enums, lastFormOf, units, bench);
  const untried = enums.filter(
    ({ obstacles }) => !bench.forms.includes('object') && formsOpenTo(obstacles, ['object'])[0],
  );
  const asObject = errorsUnder(untried, () => 'object', units, bench);
  return new Map(
    [...dropped].map(([subject, first]) => {
      const errors = inLastForm(subject);
      const compilesAsObject =
        untried.includes(subject) && errors.length > 0 && asObject(subject).length === 0;
      return [subject, { errors: errors.length > 0 ? errors : [first], compilesAsObject }];
    }),
  );
}
