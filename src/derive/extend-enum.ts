import type { Empty } from '../../types/base/literal';
import type { DefinitionOf, OptionsOf } from '../../types/definition/source';
import type { Enum } from '../../types/enum/enum';
import type { CheckedExtension, Extended, Parent } from '../../types/features/derive';
import { buildEnum } from '../core/build-enum';
import { readSource } from '../core/definition/source';
import { refuse } from '../core/errors/definition-error';

/**
 * The enum of another's members and some more, with the same options.
 * @example
 * const Paint = extendEnum(Color, { Blue: 'blue' });
 * Paint.values; // => ['red', 'green', 'blue']
 */
export function extendEnum<const Given extends object, const Added extends object>(
  subject: Parent<Given>,
  definition: CheckedExtension<Given, Added>,
): Enum<Extended<DefinitionOf<Given>, DefinitionOf<Added>>, OptionsOf<Given, Empty>>;
/* @__NO_SIDE_EFFECTS__ */
export function extendEnum(subject: unknown, definition: unknown): object {
  const { rows, options } = readSource(subject);
  const { rows: added } = readSource(definition);
  if (!rows.length) refuse('There are no members to extend: use defineEnum for a new enum.');
  if (!added.length) refuse('There are no members to add: give at least one.');
  return buildEnum({ rows: [...rows, ...added], options });
}
