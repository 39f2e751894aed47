import type { CheckedExtension, Extended } from '../../types/derive';
import type { Enum } from '../../types/enum';
import type { Empty } from '../../types/literal';
import type { DefinitionOf, OptionsOf } from '../../types/source';
import { readSource } from '../core/any-enum';
import { buildEnum } from '../core/build-enum';
import { refuse } from '../core/definition-error';

/**
 * The enum of another's members and some more, with the same options.
 * @example
 * const Paint = extendEnum(Color, { Blue: 'blue' });
 * Paint.values; // => ['red', 'green', 'blue']
 */
export function extendEnum<const Given extends object, const Added extends object>(
  subject: Given,
  definition: CheckedExtension<DefinitionOf<Given>, OptionsOf<Given, Empty>, Added>,
): Enum<Extended<DefinitionOf<Given>, DefinitionOf<Added>>, OptionsOf<Given, Empty>>;
/* @__NO_SIDE_EFFECTS__ */
export function extendEnum(subject: unknown, definition: unknown): object {
  const [members, options] = readSource(subject);
  const [added] = readSource(definition);
  if (!members.length) refuse('No members to extend', subject);
  if (!added.length) refuse('No members to add', definition);
  return buildEnum([...members, ...added], options);
}
