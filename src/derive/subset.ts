import type { Empty } from '../../types/base/literal';
import type { DefinitionOf, OptionsOf } from '../../types/definition/source';
import type { Enum } from '../../types/enum/enum';
import type {
  KeyList,
  KeyNames,
  Omitted,
  Parent,
  Picked,
  SubsetOptions,
} from '../../types/features/derive';
import { IS_MISREAD, type Options } from '../core/base/model';
import { buildEnum } from '../core/build-enum';
import { checkKnownKeys } from '../core/definition/check-keys';
import { readSource } from '../core/definition/source';
import { refuse } from '../core/errors/definition-error';
import { showArgument } from '../core/errors/show';
import { checkValuesApart, createMisreadTest } from './misreading';

/** The options, less a default or an alias that names a removed member. */
function keptOptions(options: Options, isKept: (key: unknown) => boolean): Options {
  const aliases = Object.entries(options.aliases ?? {}).filter(([, key]) => isKept(key));
  return {
    ...options,
    aliases: Object.fromEntries(aliases),
    default: isKept(options.default) ? options.default : undefined,
  };
}

function subset(subject: unknown, keys: unknown, listedAre: 'kept' | 'removed'): object {
  const parent = readSource(subject);
  const { rows, options } = parent;
  if (!Array.isArray(keys)) refuse(`Expected a list of keys, but got ${showArgument(keys)}.`);
  checkKnownKeys(keys, rows);
  const listed = new Set<unknown>(keys);
  const isKept = (key: unknown): boolean => listed.has(key) === (listedAre === 'kept');
  const removed = rows.filter(({ key }) => !isKept(key));
  const kept = {
    rows: rows.filter(({ key }) => isKept(key)),
    options: keptOptions(options, isKept),
  };
  checkValuesApart(kept, removed);
  const isMisread = createMisreadTest(parent, kept, removed);
  return buildEnum({ ...kept, options: { ...kept.options, [IS_MISREAD]: isMisread } });
}

/**
 * The enum of some of another's members, in their declared order. They are still its members.
 * @example
 * const Warm = pickMembers(Color, ['Red']);
 * Warm.has('green'); // => false
 */
export function pickMembers<
  const Given extends object,
  const Keys extends KeyNames<DefinitionOf<Given>>,
>(
  subject: Parent<Given>,
  keys: KeyList<DefinitionOf<Given>, Keys, Picked<DefinitionOf<Given>, Keys>>,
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
  const Keys extends KeyNames<DefinitionOf<Given>>,
>(
  subject: Parent<Given>,
  keys: KeyList<DefinitionOf<Given>, Keys, Omitted<DefinitionOf<Given>, Keys>>,
): Enum<
  Omitted<DefinitionOf<Given>, Keys>,
  SubsetOptions<OptionsOf<Given, Empty>, Omitted<DefinitionOf<Given>, Keys>>
>;
/* @__NO_SIDE_EFFECTS__ */
export function omitMembers(subject: unknown, keys: unknown): object {
  return subset(subject, keys, 'removed');
}
