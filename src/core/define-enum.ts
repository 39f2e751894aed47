import type { Empty } from '../../types/base/literal';
import type { CheckedDefinition } from '../../types/checks/definition';
import type { CheckedOptions } from '../../types/checks/options';
import type { EnumOptions } from '../../types/definition/options';
import type { DefinitionOf, OptionsOf } from '../../types/definition/source';
import type { Enum } from '../../types/enum/enum';
import { buildEnum } from './build-enum';
import { ENUM_OPTIONS, readOptions } from './definition/options';
import { readSource } from './definition/source';

/**
 * Defines an enum from a list or a record, of values or rows, or from a native enum or another of these enums.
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
export function defineEnum(definition: unknown, options?: unknown): object {
  const source = readSource(definition);
  return buildEnum({
    ...source,
    options: { ...source.options, ...readOptions(options, ENUM_OPTIONS) },
  });
}
