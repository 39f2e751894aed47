import {
  FORMS,
  formsOpenTo,
  LIBRARY_FORMS,
  type Form,
  type NativeEnum,
  type Plan,
} from '../model.js';

/** The forms that the flags allow, in order of preference. */
export function formsFor(flags: { nominal?: boolean; all?: boolean; noLibrary?: boolean }): Form[] {
  if (flags.noLibrary) return ['object'];
  return (flags.all ? FORMS : LIBRARY_FORMS).filter((form) => !flags.nominal || form !== 'plain');
}

/** Each enum in the first form that nothing rules out. An enum with none is left. */
export function firstPlan(enums: readonly NativeEnum[], forms: readonly Form[]): Plan {
  return new Map(
    enums.flatMap((subject) => {
      const form = formsOpenTo(subject).find((open) => forms.includes(open));
      return form ? [[subject, form]] : [];
    }),
  );
}
