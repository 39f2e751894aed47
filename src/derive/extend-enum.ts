import type { CheckedExtension, Extended } from '../../types/derive';
import type { Enum } from '../../types/enum';
import type { Defined, DefinitionOf } from '../../types/source';
import { requireSource } from '../core/any-enum';
import { buildEnum } from '../core/build-enum';
import { refuse } from '../core/definition-error';
import { readDefinition, sourceOf } from '../core/read-definition';

/**
 * The enum of another's members and some more, with the same options.
 * @example
 * const Paint = extendEnum(Color, { Blue: 'blue' });
 * Paint.values; // => ['red', 'green', 'blue']
 */
export function extendEnum<Definition, Options, const Added extends object>(
  subject: Defined<Definition, Options>,
  definition: CheckedExtension<Definition, Options, Added>,
): Enum<Extended<Definition, DefinitionOf<Added>>, Options>;
/* @__NO_SIDE_EFFECTS__ */
export function extendEnum(subject: unknown, definition: unknown): object {
  const [members, options] = requireSource(subject);
  const added = sourceOf(definition)?.[0] ?? readDefinition(definition);
  if (!added.length) refuse('No members to add', definition);
  return buildEnum([...members, ...added], options);
}
