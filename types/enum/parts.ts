import type { EntryOf } from '../definition/entry';
import type { MissedKey } from '../definition/lookup';
import type { LookupOf } from '../definition/options';
import type { KeyOf } from '../definition/values';
import type { GuardedKey, GuardedMember } from './guards';

/** What the helpers take and give. Each part is worked out only when it is used. */
export type Parts<Definition, Options, Member> = {
  member: Member;
  guardedMember: GuardedMember<Definition, Member>;
  guardedKey: GuardedKey<Definition>;
  entry: EntryOf<Definition, Options>;
  foundKey: KeyOf<Definition> | MissedKey<Definition, Options>;
  foundEntry: EntryOf<Definition, Options> | (MissedKey<Definition, Options> & undefined);
  lookup: LookupOf<Options>;
};

/** `parts` exists in the types alone. It rides on the iterator, which adds no key to the enum. */
export type Carrier<Known> = { readonly parts?: Known };

type Carrying<Known> = { readonly [Symbol.iterator]: Carrier<Known> };

// By index alone: users' declarations would have to spell out both branches of a conditional type.
export type PartsOf<Subject extends Carrying<unknown>> =
  Subject[typeof Symbol.iterator]['parts'] & {};

/**
 * `Answer`, in a form that generic code can assign to. The compiler puts off any question about an enum
 * of `T`, but not one about an array of them, so this adds the part that `Answer` will turn out to be.
 */
export type WithPart<Answer, Subject, Name> = Subject[] extends (Carrying<infer Known> | object)[]
  ? Answer | Known[Name & keyof Known]
  : Answer;
