import type { CheckedDefinition } from '../../types/definition-check';
import type { Enum } from '../../types/enum';
import type { Empty } from '../../types/literal';
import type { EnumOptions } from '../../types/options';
import type { CheckedOptions } from '../../types/options-check';
import type { DefinitionOf, OptionsOf } from '../../types/source';
import { buildEnum } from './build-enum';
import { readDefinition, sourceOf } from './read-definition';

/**
 * Defines an enum from a list, a record, rows, a native enum or another of these enums.
 * @example
 * const Algorithm = defineEnum({ Md5: 'MD5', Sha256: 'SHA-256' }, { brand: 'Algorithm' });
 * Algorithm.parseOr('SHA-0', Algorithm.Md5); // => 'MD5'
 * Algorithm.byValue('SHA-256'); // => 'Sha256'
 */
export function defineEnum<
  const Definition extends object,
  const Options extends EnumOptions<DefinitionOf<Definition>> = Empty,
  // Inferred apart from the other options, which are not yet known when `message` is a lambda.
  AllowDuplicates extends boolean | undefined = false,
>(
  definition: CheckedDefinition<Definition, AllowDuplicates>,
  options?: CheckedOptions<Definition, Options, AllowDuplicates>,
): Enum<DefinitionOf<Definition>, OptionsOf<Definition, Options>>;
/* @__NO_SIDE_EFFECTS__ */
export function defineEnum(definition: unknown, options?: object): object {
  const [members, inherited] = sourceOf(definition) ?? [readDefinition(definition)];
  return buildEnum(members, { ...inherited, ...options });
}
