import type { Empty } from '../../types/base/literal';
import type {
  CheckedVariants,
  CheckedVariantsOptions,
  PayloadSchema,
  Variants,
  VariantsOptions,
} from '../../types/features/variants';
import type { Handler } from '../core/api/match';
import { parserHelpers } from '../core/api/parsers';
import { standardHelpers } from '../core/api/standard';
import { buildEnum } from '../core/build-enum';
import { createCatalog } from '../core/definition/catalog';
import { ALIASES, MESSAGE, readOptions, TEXT, type OptionTypes } from '../core/definition/options';
import type { Kept } from '../core/definition/source';
import { ownerOf } from '../core/errors/miss';
import { orThrow, type Read } from '../core/lookup/reader';
import { seal } from '../core/seal';
import { variantsSchema } from './json-schema';
import { matchHelpers } from './match';
import { readPayloads, type Payloads } from './payload';
import { createVariantReader, type Variant, type VariantReader } from './read-variant';

const VARIANTS_OPTIONS: OptionTypes<VariantsOptions> = {
  name: TEXT,
  brand: TEXT,
  message: MESSAGE,
  aliases: ALIASES,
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
  options?: CheckedVariantsOptions<Definition, Options>,
): Variants<Definition, Options>;
/* @__NO_SIDE_EFFECTS__ */
export function defineVariants(definition: unknown, given?: unknown): object {
  const options = readOptions(given, VARIANTS_OPTIONS);
  const payloads = readPayloads(definition);
  const owner = ownerOf(options, Object.freeze([...payloads.keys()]));
  const tags = createCatalog({
    rows: Array.from(payloads.keys(), (tag) => ({ key: tag, value: tag })),
    options: {
      name: owner.name ? `${owner.name} tag` : 'tag',
      message: options.message,
      aliases: options.aliases,
    },
  });
  const reader = createVariantReader(payloads, owner, tags);
  const constructors = createConstructors(payloads, reader);

  function parsers(isOpen: boolean, kept?: Kept): object {
    const read: Read<Variant> = (input) => reader.read(input, isOpen);
    const toJsonSchema = variantsSchema(payloads, tags.byAlias, isOpen);
    return { ...parserHelpers(read), ...standardHelpers(read, toJsonSchema, owner.name, kept) };
  }

  return seal(Object.fromEntries(constructors), [
    {
      members: Object.freeze(Object.fromEntries(constructors)),
      tags: buildEnum(tags.source),
      has: reader.has,
    },
    matchHelpers(reader),
    parsers(false, { open: () => parsers(true) }),
  ]);
}
