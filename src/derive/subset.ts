import type { KeyList, Omitted, Picked, SubsetOptions } from '../../types/derive';
import type { Enum } from '../../types/enum';
import type { Empty } from '../../types/literal';
import type { DefinitionOf, OptionsOf } from '../../types/source';
import type { KeyOf } from '../../types/table';
import { readSource, type AnyEnum } from '../core/any-enum';
import { buildEnum } from '../core/build-enum';
import { checkKnownKeys } from '../core/check-keys';
import { refuse } from '../core/definition-error';

function subset(subject: unknown, keys: unknown, keepListed: boolean): object {
  const [members, options] = readSource(subject);
  if (!Array.isArray(keys)) refuse('Expected a list of keys', keys);
  checkKnownKeys(
    keys,
    members.map(({ key }) => key),
  );
  const listed = new Set<unknown>(keys);
  const isKept = (key: unknown): boolean => listed.has(key) === keepListed;
  const aliases = Object.entries(options.aliases ?? {}).filter(([, key]) => isKept(key));
  const kept = buildEnum(
    members.filter(({ key }) => isKept(key)),
    {
      ...options,
      aliases: Object.fromEntries(aliases),
      default: isKept(options.default) ? options.default : undefined,
    },
  ) as AnyEnum;

  // In the parent, 'MB' and 'mb' may be two members. Without the first, ignoreCase would guess.
  const misread = members.filter(
    ({ key, value }) => !isKept(key) && kept.parseOr(value, value) !== value,
  );
  if (misread.length) {
    refuse('Tolerance would read a removed member as another', ...misread.map(({ key }) => key));
  }
  return kept;
}

/**
 * The enum of some of another's members, in their declared order. They are still its members.
 * @example
 * const Warm = pickMembers(Color, ['Red']);
 * Warm.has('green'); // => false
 */
export function pickMembers<
  const Given extends object,
  const Keys extends readonly KeyOf<DefinitionOf<Given>>[],
>(
  subject: Given,
  keys: KeyList<Keys, Picked<DefinitionOf<Given>, Keys>>,
): Enum<
  Picked<DefinitionOf<Given>, Keys>,
  SubsetOptions<OptionsOf<Given, Empty>, Picked<DefinitionOf<Given>, Keys>>
>;
/* @__NO_SIDE_EFFECTS__ */
export function pickMembers(subject: unknown, keys: unknown): object {
  return subset(subject, keys, true);
}

/**
 * The enum of all but some of another's members. The rest are still its members.
 * @example
 * omitMembers(Color, ['Red']).values; // => ['green']
 */
export function omitMembers<
  const Given extends object,
  const Keys extends readonly KeyOf<DefinitionOf<Given>>[],
>(
  subject: Given,
  keys: KeyList<Keys, Omitted<DefinitionOf<Given>, Keys>>,
): Enum<
  Omitted<DefinitionOf<Given>, Keys>,
  SubsetOptions<OptionsOf<Given, Empty>, Omitted<DefinitionOf<Given>, Keys>>
>;
/* @__NO_SIDE_EFFECTS__ */
export function omitMembers(subject: unknown, keys: unknown): object {
  return subset(subject, keys, false);
}
