import type { Empty } from '../../types/base/literal';
import type { KnownOptions } from '../../types/checks/options';
import type {
  CheckedVariants,
  PayloadSchema,
  Variants,
  VariantsOptions,
} from '../../types/features/variants';
import type { Handler } from '../core/api/match';
import { parserHelpers } from '../core/api/parsers';
import { standardHelpers } from '../core/api/standard';
import { buildEnum } from '../core/build-enum';
import { MESSAGE, readOptions, TEXT, type OptionTypes } from '../core/definition/options';
import { ownerOf } from '../core/errors/miss';
import { orThrow } from '../core/lookup/reader';
import { seal } from '../core/seal';
import { variantsSchema } from './json-schema';
import { matchHelpers } from './match';
import { readPayloads, type Payloads } from './payload';
import { createVariantReader, type VariantReader } from './read-variant';
import { tagSourceOf } from './tags';

const VARIANTS_OPTIONS: OptionTypes<VariantsOptions> = {
  name: TEXT,
  brand: TEXT,
  message: MESSAGE,
};

const createConstructors = (payloads: Payloads, { build }: VariantReader): [string, Handler][] =>
  Array.from(payloads, ([tag, { isEmpty }]) => {
    const construct: Handler = (value) => orThrow(build(tag, value), value);
    // One without a payload is often a callback, whose arguments are not meant for it.
    return [tag, isEmpty ? () => construct(undefined) : construct];
  });

/**
 * Defines members that carry data. Each key has a Standard Schema, a type guard, or `null`.
 * @example
 * const Paint = defineVariants({ Solid: Color, None: null });
 * Paint.Solid('red'); // => { tag: 'Solid', value: 'red' }
 */
export function defineVariants<
  Definition extends Readonly<Record<string, PayloadSchema>>,
  const Options extends VariantsOptions = Empty,
>(
  definition: CheckedVariants<Definition>,
  options?: KnownOptions<Options, VariantsOptions>,
): Variants<Definition, Options>;
/* @__NO_SIDE_EFFECTS__ */
export function defineVariants(definition: unknown, given?: unknown): object {
  const options = readOptions(given, VARIANTS_OPTIONS);
  const payloads = readPayloads(definition);
  const owner = ownerOf(options, Object.freeze([...payloads.keys()]));
  const tagSource = tagSourceOf(owner);
  const reader = createVariantReader(payloads, owner, tagSource);
  const { has, read } = reader;
  const constructors = createConstructors(payloads, reader);

  return seal(Object.fromEntries(constructors), [
    { members: Object.freeze(Object.fromEntries(constructors)), tags: buildEnum(tagSource), has },
    matchHelpers(reader),
    parserHelpers(read),
    standardHelpers({ read, toJsonSchema: variantsSchema(payloads), title: owner.name }),
  ]);
}
