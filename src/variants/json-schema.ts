import { refuse } from '../core/definition-error';
import { listSchema, type JsonSchema } from '../core/json-schema';
import { isText } from '../core/model';
import type { Payload } from './payload';

/** A schema to embed at `pointer`, with the references to its own parts moved along. */
function embed(schema: JsonSchema, pointer: string): JsonSchema {
  const embedded = JSON.parse(JSON.stringify(schema), (name, value: unknown) =>
    name === '$ref' && isText(value) && /^#(\/|$)/.test(value) ? pointer + value.slice(1) : value,
  ) as JsonSchema;
  delete embedded['$schema'];
  return embedded;
}

export function variantsSchema(
  payloads: ReadonlyMap<string, Payload>,
  side: 'input' | 'output',
  target: string,
): JsonSchema {
  const anyOf = [...payloads].map(([tag, payload], position) => {
    const properties: JsonSchema = { tag: listSchema([tag]) };
    if (!payload.isEmpty) {
      const converter = payload.jsonSchema ?? refuse('Payload has no JSON Schema', tag);
      properties['value'] = embed(
        converter[side]({ target }),
        `#/anyOf/${position}/properties/value`,
      );
    }
    const required = payload.validate(undefined).issues ? ['tag', 'value'] : ['tag'];
    return { type: 'object', properties, required, additionalProperties: false };
  });
  return { anyOf };
}
