import {
  FORMS,
  formsOpenTo,
  LIBRARY_FORMS,
  type Flags,
  type Form,
  type NativeEnum,
  type Plan,
} from '../model.js';

/** The forms that the flags allow, in order of preference. */
export function formsFor(flags: Flags): Form[] {
  if (flags.noLibrary) return ['object'];
  return (flags.all ? FORMS : LIBRARY_FORMS).filter((form) => !flags.nominal || form !== 'plain');
}

/**
 * Gives each enum the first form that nothing rules out. An enum with no such form stays native.
 */
export function firstPlan(enums: readonly NativeEnum[], forms: readonly Form[]): Plan {
  return new Map(
    enums.flatMap((subject) => {
      const [form] = formsOpenTo(subject.obstacles, forms);
      return form ? [[subject, form]] : [];
    }),
  );
}
