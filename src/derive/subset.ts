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
import { IS_MISREAD, type Source } from '../core/base/model';
import { buildEnum } from '../core/build-enum';
import { checkKnownKeys } from '../core/definition/check-keys';
import { refuse } from '../core/errors/definition-error';
import { showArgument } from '../core/errors/show';
import { checkValuesApart, createMisreadTest } from './misreading';
import { indexParent } from './parent-index';

function subset(subject: unknown, keys: unknown, listedAre: 'kept' | 'removed'): object {
  const parent = indexParent(subject);
  const { rows, options, rowsOf, aliasesOf } = parent;
  if (!Array.isArray(keys)) refuse(`Expected a list of keys, but got ${showArgument(keys)}.`);
  const listed = new Set<unknown>(keys);
  if ([...listed].some((key) => !rowsOf([key]).length)) checkKnownKeys(keys, rows);
  const keptKeys =
    listedAre === 'kept'
      ? listed
      : new Set<unknown>(rows.map(({ key }) => key).filter((key) => !listed.has(key)));
  const kept: Source = {
    rows: rowsOf(keptKeys),
    options: {
      ...options,
      aliases: Object.fromEntries(aliasesOf(keptKeys)),
      default: keptKeys.has(options.default) ? options.default : undefined,
    },
  };
  if (parent.isStrict) return buildEnum(kept);
  checkValuesApart(parent, kept);
  const isMisread = createMisreadTest(parent, kept, keptKeys);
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
