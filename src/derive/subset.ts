import type { KeyList, Omitted, Picked, SubsetOptions } from '../../types/derive';
import type { Enum } from '../../types/enum';
import type { Defined } from '../../types/source';
import type { KeyOf } from '../../types/table';
import { requireSource } from '../core/any-enum';
import { buildEnum } from '../core/build-enum';
import { checkKnownKeys } from '../core/check-keys';
import { refuse } from '../core/definition-error';

function subset(subject: unknown, keys: unknown, keepListed: boolean): object {
  const [members, options] = requireSource(subject);
  if (!Array.isArray(keys)) refuse('Expected a list of keys', keys);
  checkKnownKeys(
    keys,
    members.map(({ key }) => key),
  );
  const listed = new Set<unknown>(keys);
  const isKept = (key: unknown): boolean => listed.has(key) === keepListed;
  const aliases = Object.entries(options.aliases ?? {}).filter(([, key]) => isKept(key));
  return buildEnum(
    members.filter(({ key }) => isKept(key)),
    {
      ...options,
      aliases: Object.fromEntries(aliases),
      default: isKept(options.default) ? options.default : undefined,
    },
  );
}

/**
 * The enum of some of another's members, in their declared order. They are still its members.
 * @example
 * const Warm = pickMembers(Color, ['Red']);
 * Warm.has('green'); // => false
 */
export function pickMembers<Definition, Options, const Keys extends readonly KeyOf<Definition>[]>(
  subject: Defined<Definition, Options>,
  keys: KeyList<Keys, Picked<Definition, Keys>>,
): Enum<Picked<Definition, Keys>, SubsetOptions<Options, Picked<Definition, Keys>>>;
/* @__NO_SIDE_EFFECTS__ */
export function pickMembers(subject: unknown, keys: unknown): object {
  return subset(subject, keys, true);
}

/**
 * The enum of all but some of another's members. The rest are still its members.
 * @example
 * omitMembers(Color, ['Red']).values; // => ['green']
 */
export function omitMembers<Definition, Options, const Keys extends readonly KeyOf<Definition>[]>(
  subject: Defined<Definition, Options>,
  keys: KeyList<Keys, Omitted<Definition, Keys>>,
): Enum<Omitted<Definition, Keys>, SubsetOptions<Options, Omitted<Definition, Keys>>>;
/* @__NO_SIDE_EFFECTS__ */
export function omitMembers(subject: unknown, keys: unknown): object {
  return subset(subject, keys, false);
}
