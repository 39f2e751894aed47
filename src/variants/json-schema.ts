import type { JsonSchemaOptions } from '../../types/base/standard';
import { listSchema, type JsonSchema, type Side, type ToJsonSchema } from '../core/api/json-schema';
import type { Index } from '../core/definition/catalog';
import { EnumDefinitionError, refuse } from '../core/errors/definition-error';
import { show } from '../core/errors/show';
import { embedSchema, type Embedded } from './embed-schema';
import type { Payload, Payloads } from './payload';

/** A payload's own schema, made fit to stand at `pointer`. */
function valueSchema(
  tag: string,
  { jsonSchema }: Payload,
  pointer: string,
  side: Side,
  options: JsonSchemaOptions,
): JsonSchema {
  const subject = `The payload of ${show(tag)}`;
  if (!jsonSchema) refuse(`${subject} has no JSON Schema: use a Standard JSON Schema for it.`);
  let embedded: Embedded;
  try {
    embedded = embedSchema(jsonSchema[side](options), pointer);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : show(cause);
    const sentence = `${subject} has no ${side} schema for ${options.target}: ${reason}`;
    throw new EnumDefinitionError(sentence, { cause });
  }
  // There a reference starts from the whole API document, in which our place is unknown.
  if (embedded.refersToItself && options.target === 'openapi-3.0') {
    refuse(`${subject} refers to its own parts, which openapi-3.0 cannot say: use another target.`);
  }
  return embedded.schema;
}

/** A payload with a default may be left out of the input, and is then there in the output. */
function isValueRequired(payload: Payload, side: Side): boolean {
  const verdict = payload.validate(undefined);
  return verdict.issues ? true : side === 'output' && verdict.value !== undefined;
}

function taggedSchema(tag: JsonSchema, value: JsonSchema | false, needsValue: boolean): JsonSchema {
  const properties = { tag, ...(value && { value }) };
  const required = needsValue ? ['tag', 'value'] : ['tag'];
  return { type: 'object', properties, required, additionalProperties: false };
}

export const variantsSchema =
  (payloads: Payloads, byAlias: Index, isOpen: boolean): ToJsonSchema =>
  (side, options) => {
    const spellings = new Map(Array.from(payloads.keys(), (tag) => [tag, new Set<unknown>([tag])]));
    if (side === 'input') for (const [alias, { key }] of byAlias) spellings.get(key)!.add(alias);
    const anyOf = [...payloads].map(([tag, payload], position) => {
      const pointer = `#/anyOf/${position}/properties/value`;
      const value = !payload.isEmpty && valueSchema(tag, payload, pointer, side, options);
      return taggedSchema(
        listSchema([...spellings.get(tag)!]),
        value,
        isValueRequired(payload, side),
      );
    });
    const known = [...new Set([...payloads.keys(), ...byAlias.keys()])];
    if (isOpen) anyOf.push(taggedSchema({ type: 'string', not: { enum: known } }, {}, false));
    return { anyOf };
  };
