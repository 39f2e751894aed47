import type { Empty } from '../../types/base/literal';
import type { DefinitionOf, OptionsOf } from '../../types/definition/source';
import type { KeyOf } from '../../types/definition/table';
import type { Enum } from '../../types/enum/enum';
import type { KeyList, Omitted, Picked, SubsetOptions } from '../../types/features/derive';
import type { Options, Row } from '../core/base/model';
import { buildEnum } from '../core/build-enum';
import { checkKnownKeys } from '../core/definition/check-keys';
import type { AnyEnum } from '../core/definition/require-enum';
import { readSource } from '../core/definition/source';
import { refuse } from '../core/errors/definition-error';
import { showArgument, showList } from '../core/errors/show';

/** The options, less a default or an alias that names a removed member. */
function keptOptions(options: Options, isKept: (key: unknown) => boolean): Options {
  const aliases = Object.entries(options.aliases ?? {}).filter(([, key]) => isKept(key));
  return {
    ...options,
    aliases: Object.fromEntries(aliases),
    default: isKept(options.default) ? options.default : undefined,
  };
}

/** In the parent, 'MB' and 'mb' may be two members. Without the first, ignoreCase would guess. */
function checkNoneMisread(kept: AnyEnum, removed: readonly Row[]): void {
  const misread = removed.filter(({ value }) => kept.parseOr(value, value) !== value);
  if (!misread.length) return;
  const keys = showList(misread.map(({ key }) => key));
  refuse(
    `Tolerance would read the removed ${keys} as another member: keep it, or turn that option off.`,
  );
}

function subset(subject: unknown, keys: unknown, listedAre: 'kept' | 'removed'): object {
  const { rows, options } = readSource(subject);
  if (!Array.isArray(keys)) refuse(`Expected a list of keys, but got ${showArgument(keys)}.`);
  checkKnownKeys(
    keys,
    rows.map(({ key }) => key),
  );
  const listed = new Set<unknown>(keys);
  const isKept = (key: unknown): boolean => listed.has(key) === (listedAre === 'kept');
  const kept = buildEnum({
    rows: rows.filter(({ key }) => isKept(key)),
    options: keptOptions(options, isKept),
  });
  checkNoneMisread(
    kept as AnyEnum,
    rows.filter(({ key }) => !isKept(key)),
  );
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
  return subset(subject, keys, 'kept');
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
  return subset(subject, keys, 'removed');
}
