import type { Primitive } from '../core/base/model';
import type { Kept } from '../core/definition/source';
import { refuse } from '../core/errors/definition-error';
import { showArgument } from '../core/errors/show';

/** As much of an enum or of flags as says what they store. */
export interface Subject {
  readonly isFlags: boolean;
  readonly members: Readonly<Record<string, Primitive | bigint>>;
  readonly parseOr: (input: unknown, fallback: null) => Primitive | bigint | null;
  readonly aliases: Readonly<Record<string, unknown>>;
}

/** Flags have no source, and an enum of the small entry has no schema. */
type WithSource = { readonly '~standard'?: Kept };

/** A member may have a helper's name, but only a member is enumerable. */
const hasHelper = (subject: unknown, name: string): boolean =>
  Object.getOwnPropertyDescriptor(Object(subject), name)?.enumerable === false;

/** Variants store their tags, so they are read as the enum of those. */
export function readSubject(given: unknown): Subject {
  if (hasHelper(given, 'tags')) return readSubject((given as { tags: unknown }).tags);
  if (!hasHelper(given, 'members')) {
    refuse(
      `Expected what defineEnum, defineFlags or defineVariants returns, but got ${showArgument(given)}. For an open enum, pass the enum that it was made from.`,
    );
  }
  const { members, parseOr, '~standard': standard } = given as Subject & WithSource;
  const aliases = standard?.source?.[1].aliases ?? {};
  return { isFlags: hasHelper(given, 'hasAll'), members, parseOr, aliases };
}

export const asJson = (value: Primitive | bigint): Primitive =>
  typeof value === 'bigint' ? `${value}` : value;

/** Unlike `show`, it never abridges, because a fix is copied from the message. */
export const quote = (value: Primitive): string => JSON.stringify(value);

/** For each value, the first key that has it. */
export const firstKeys = (members: readonly (readonly [string, unknown])[]): Map<unknown, string> =>
  new Map(members.map(([key, value]) => [value, key] as const).reverse());
