import type { Empty } from '../../types/literal';
import type { KnownOptions } from '../../types/options-check';
import type {
  CheckedVariants,
  PayloadSchema,
  Variants,
  VariantsOptions,
} from '../../types/variants';
import type { AnyEnum } from '../core/any-enum';
import { buildEnum } from '../core/build-enum';
import { hide } from '../core/hide';
import { handlerFor, type Handler, type Handlers } from '../core/match';
import { isRecord, nameOf, type Options } from '../core/model';
import { checkOptions } from '../core/options';
import { createFail } from '../core/parse-error';
import { createParsers, isMiss } from '../core/parsers';
import { show } from '../core/show';
import { variantsSchema } from './json-schema';
import { readPayload } from './payload';
import { createVariantReader, type Variant } from './read-variant';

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
  const options: Options = { ...(given as Options) };
  checkOptions(options, ['name', 'brand']);
  const name = nameOf(options);
  const declared = isRecord(definition) ? Object.entries(definition) : [];
  const payloads = new Map(declared.map(([tag, payload]) => [tag, readPayload(tag, payload)]));
  const tagMembers = declared.map(([key]) => ({ key, value: key }));
  const tags = buildEnum(tagMembers, { name: name ? `${name} tag` : 'tag' }) as AnyEnum;
  const { has, build, read } = createVariantReader(payloads, tags, options);

  const constructors = [...payloads].map(([tag, { isEmpty }]) => {
    const construct = (value: unknown): Variant => {
      const result = build(tag, value);
      if (isMiss(result)) throw result(value);
      return result as Variant;
    };
    // One without a payload is often a callback, whose arguments are not meant for it.
    return [tag, isEmpty ? () => construct(undefined) : construct] as const;
  });

  const reject: Handler = (input) => {
    const detail = `${show(input)}; expected a variant from a constructor or from parse.`;
    throw createFail(options, tags.values)(input, detail);
  };

  const parsers = createParsers<Variant>(
    read,
    (target) => variantsSchema(payloads, 'input', target),
    (target) => variantsSchema(payloads, 'output', target),
    name,
  );

  return Object.freeze(
    hide(Object.fromEntries(constructors), {
      ...parsers,
      members: Object.freeze(Object.fromEntries(constructors)),
      tags,
      has,
      match: (input: unknown, handlers: Handlers, otherwise?: Handler) =>
        (has(input) ? handlerFor(input.tag, handlers, otherwise) : otherwise || reject)(input),
      '~standard': {
        ...parsers['~standard'],
        validate(input: unknown) {
          const result = read(input);
          return 'getIssues' in result ? { issues: result.getIssues() } : { value: result };
        },
      },
    }),
  );
}
