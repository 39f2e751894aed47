import type { JsonSchema } from '../core/api/json-schema';
import { isRecord, isText } from '../core/base/kinds';

// Every runtime has it, but the ECMAScript library of types does not.
declare const URL: new (reference: string, base: string) => { readonly href: string };

/** The keywords that hold a schema or a list of them. Any other, such as `const`, holds data. */
const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|items|prefixItems|contains|propertyNames|contentSchema|(additional|unevaluated)(Items|Properties))$/;
const HOLDS_NAMED_SCHEMAS =
  /^(properties|patternProperties|dependentSchemas|dependencies|definitions|\$defs)$/;

/** The address of a schema that has no `$id`. */
const NO_ADDRESS = 'payload:/';

/** A schema within a schema: where it will stand, and the address that its references start from. */
interface Part {
  readonly schema: JsonSchema;
  readonly pointer: string;
  readonly base: string;
}

const toSegment = (name: string): string =>
  encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll('%24', '$');

function locate(reference: string, base: string): { address: string; fragment: string } {
  const [path = '', fragment = ''] = reference.split('#');
  return { address: path ? new URL(path, base).href : base, fragment };
}

/** The schema and every schema within it, outermost first. */
function partsOf(schema: unknown, pointer: string, outerBase: string): Part[] {
  if (!isRecord(schema)) return [];
  const base = isText(schema['$id']) ? locate(schema['$id'], outerBase).address : outerBase;
  const inner = Object.entries(schema).flatMap(([keyword, held]) => {
    const holdsSchemas = HOLDS_SCHEMAS.test(keyword);
    if (holdsSchemas && !Array.isArray(held)) return partsOf(held, `${pointer}/${keyword}`, base);
    if (!holdsSchemas && !HOLDS_NAMED_SCHEMAS.test(keyword)) return [];
    return Object.entries(held ?? {}).flatMap(([name, each]) =>
      partsOf(each, `${pointer}/${keyword}/${toSegment(name)}`, base),
    );
  });
  return [{ schema, pointer, base }, ...inner];
}

/** The pointer to each part that can be referred to by an address, or by an address and anchor. */
type Pointers = ReadonlyMap<string, string>;

function pointersByName(parts: readonly Part[]): Pointers {
  const pointers = new Map<string, string>();
  for (const { schema, pointer, base } of parts) {
    if (!pointers.has(base)) pointers.set(base, pointer);
    // Draft 7 writes an anchor as the fragment of an `$id`.
    const anchor =
      schema['$anchor'] ?? (isText(schema['$id']) && locate(schema['$id'], base).fragment);
    if (anchor) pointers.set(`${base}#${anchor}`, pointer);
  }
  return pointers;
}

function retarget(reference: string, base: string, pointers: Pointers): string {
  const { address, fragment } = locate(reference, base);
  const anchored = pointers.get(`${address}#${fragment}`);
  if (anchored) return anchored;
  if (pointers.has(address)) return pointers.get(address) + fragment;
  // It leads to another document.
  if (address.startsWith(NO_ADDRESS)) return reference;
  return fragment ? `${address}#${fragment}` : address;
}

/** zod points from its root even within a part that has an `$id`, from where that may lead nowhere. */
function targetOf({ schema, base }: Part, parts: readonly Part[], pointers: Pointers): string {
  const reference = `${schema['$ref']}`;
  const target = retarget(reference, base, pointers);
  const fromRoot = retarget(reference, parts[0]!.base, pointers);
  const exists = (pointer: string): boolean => parts.some((part) => part.pointer === pointer);
  return reference.startsWith('#/') && !exists(target) && exists(fromRoot) ? fromRoot : target;
}

export interface Embedded {
  readonly schema: JsonSchema;
  readonly refersToItself: boolean;
}

/**
 * A copy of a schema that can stand at `pointer` in another. References to its own parts become
 * pointers from the new root, and its identifiers go, because two payloads may have the same one.
 */
export function embedSchema(original: JsonSchema, pointer: string): Embedded {
  const copy = JSON.parse(JSON.stringify(original)) as JsonSchema;
  const parts = partsOf(copy, pointer, NO_ADDRESS);
  const pointers = pointersByName(parts);
  let refersToItself = false;
  for (const part of parts) {
    const { schema } = part;
    for (const keyword of ['$schema', '$id', '$anchor']) delete schema[keyword];
    if (!isText(schema['$ref'])) continue;
    const target = targetOf(part, parts, pointers);
    schema['$ref'] = target;
    refersToItself ||= target.startsWith(pointer);
  }
  return { schema: copy, refersToItself };
}
