import { isObject, isRecord, isText } from '../core/base/kinds';
import type { Catalog } from '../core/definition/catalog';
import { missOf, ownerOf, type Miss, type Owner } from '../core/errors/miss';
import { showList } from '../core/errors/show';
import { createExplainer } from '../core/lookup/explain';
import type { Rejection } from '../core/lookup/reader';
import { isPlainCopy } from './likeness';
import { Made } from './made';
import type { Payloads } from './payload';
import { payloadRejection } from './payload-miss';

export interface Variant {
  readonly tag: string;
  readonly value?: unknown;
}

export interface VariantReader {
  /** Whether this reader built it, which proves that its payload was validated. */
  readonly has: (input: unknown) => input is Variant;
  /** The variant that the input is a copy of, if both hold one object that the schema made. */
  readonly holding: (input: unknown) => Variant | undefined;
  readonly build: (tag: string, value: unknown) => Variant | Rejection;
  /** If it `keepsUnknown`, an input with an unknown tag is its own result. */
  readonly read: (input: unknown, keepsUnknown?: boolean) => Variant | Rejection;
}

/** The parts of an object, or `undefined` if it is none or cannot be read. */
function takeApart(input: unknown): { tag: unknown; value: unknown; others: string[] } | undefined {
  try {
    if (!isRecord(input)) return undefined;
    const others: string[] = [];
    for (const name in input) {
      if (name !== 'tag' && name !== 'value' && Object.hasOwn(input, name)) others.push(name);
    }
    return { tag: input['tag'], value: input['value'], others };
  } catch {
    return undefined;
  }
}

/** The miss, with the one place in the input that it is about. */
const at = (path: PropertyKey[], miss: Miss): Miss => ({
  ...miss,
  faults: (_, message) => [{ message, path }],
});

export function createVariantReader(
  payloads: Payloads,
  owner: Owner,
  tags: Catalog,
): VariantReader {
  const reader: VariantReader = { has, holding, build, read };
  const variantsByOutput = new Map<unknown, WeakMap<object, Variant>>(
    tags.values.map((tag) => [tag, new WeakMap()]),
  );
  // Variants have no tolerance, so the message proposes no option.
  const explainTag = createExplainer(tags, ownerOf(tags.options, owner.expected), []);

  function has(input: unknown): input is Variant {
    return Made.makerOf(input) === reader;
  }

  function holding(input: unknown): Variant | undefined {
    const parts = takeApart(input);
    if (!parts || parts.others.length) return undefined;
    return variantsByOutput.get(parts.tag)?.get(parts.value as object);
  }

  function build(tag: string, given: unknown): Variant | Rejection {
    const payload = payloads.get(tag)!;
    const verdict = payload.validate(given);
    if (verdict.issues) return payloadRejection(owner, tag, verdict);
    const { value } = verdict;
    const variant = payload.isEmpty ? { tag } : { tag, value };
    if (isObject(value) && !isPlainCopy(given, value))
      variantsByOutput.get(tag)!.set(value, variant);
    new Made(variant, reader);
    return Object.freeze(variant);
  }

  function read(input: unknown, keepsUnknown = false): Variant | Rejection {
    if (has(input)) return input;
    const parts = takeApart(input);
    if (!parts) return () => at([], missOf(owner, input, 'expected { tag, value }'));
    const { tag, value, others } = parts;
    const known = tags.byValue.get(tag) ?? tags.byAlias.get(tag);
    if (!known && !(keepsUnknown && isText(tag))) return () => at(['tag'], explainTag(tag));
    if (!others.length) return known ? build(known.key, value) : (input as Variant);
    const account = `${showList(others)}; expected only tag and value.`;
    return () => at([], { owner, received: input, account });
  }

  return reader;
}
