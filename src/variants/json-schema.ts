import type { JsonSchemaOptions } from '../../types/base/standard';
import { listSchema, type JsonSchema, type Side, type ToJsonSchema } from '../core/api/json-schema';
import type { Index } from '../core/definition/catalog';
import { EnumDefinitionError, refuse } from '../core/errors/definition-error';
import { show } from '../core/errors/show';
import { embedSchema, type Embedded } from './embed-schema';
import type { Payload, Payloads } from './payload';

/** One payload's share of a request for a schema. */
interface PayloadRequest {
  readonly tag: string;
  readonly payload: Payload;
  /** Where its schema will stand. */
  readonly pointer: string;
  readonly side: Side;
  readonly options: JsonSchemaOptions;
}

function convert({ tag, payload, pointer, side, options }: PayloadRequest): Embedded {
  const converter =
    payload.jsonSchema ??
    refuse(`The payload of ${show(tag)} has no JSON Schema: use a Standard JSON Schema for it.`);
  try {
    return embedSchema(converter[side](options), pointer);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : show(cause);
    const sentence = `The payload of ${show(tag)} has no ${side} schema for ${options.target}: ${reason}`;
    throw new EnumDefinitionError(sentence, { cause });
  }
}

function valueSchema(request: PayloadRequest): JsonSchema {
  const { schema, refersToItself } = convert(request);
  // There a reference starts from the whole API document, in which our place is unknown.
  if (refersToItself && request.options.target === 'openapi-3.0') {
    refuse(
      `The payload of ${show(request.tag)} refers to its own parts, which openapi-3.0 cannot say: use another target.`,
    );
  }
  return schema;
}

/** A payload with a default may be left out of the input, and is then there in the output. */
function isValueRequired({ payload, side }: PayloadRequest): boolean {
  const verdict = payload.validate(undefined);
  return verdict.issues ? true : side === 'output' && verdict.value !== undefined;
}

const taggedSchema = (
  tag: JsonSchema,
  value: JsonSchema | false,
  required: string[],
): JsonSchema => ({
  type: 'object',
  properties: { tag, ...(value && { value }) },
  required,
  additionalProperties: false,
});

export const variantsSchema =
  (payloads: Payloads, byAlias: Index, isOpen: boolean): ToJsonSchema =>
  (side, options) => {
    const spellings = new Map(Array.from(payloads.keys(), (tag) => [tag, new Set<unknown>([tag])]));
    if (side === 'input') for (const [alias, { key }] of byAlias) spellings.get(key)!.add(alias);
    const anyOf = [...payloads].map(([tag, payload], position) => {
      const pointer = `#/anyOf/${position}/properties/value`;
      const request = { tag, payload, pointer, side, options };
      return taggedSchema(
        listSchema([...spellings.get(tag)!]),
        !payload.isEmpty && valueSchema(request),
        isValueRequired(request) ? ['tag', 'value'] : ['tag'],
      );
    });
    const unknownTag = {
      type: 'string',
      not: { enum: [...new Set([...payloads.keys(), ...byAlias.keys()])] },
    };
    return { anyOf: isOpen ? [...anyOf, taggedSchema(unknownTag, {}, ['tag'])] : anyOf };
  };
