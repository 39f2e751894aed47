import { isRecord, isText } from '../core/base/kinds';
import type { Source } from '../core/base/model';
import { missOf, type Miss, type Owner } from '../core/errors/miss';
import { showList } from '../core/errors/show';
import type { Read, Rejection } from '../core/lookup/reader';
import type { Payloads } from './payload';
import { payloadRejection } from './payload-miss';
import { createTagExplainer } from './tags';

export interface Variant {
  readonly tag: string;
  readonly value?: unknown;
}

export interface VariantReader {
  /** Whether this reader built it, which proves that its payload was validated. */
  readonly has: (input: unknown) => input is Variant;
  /** The variant that the input is, or that it copies while holding the very same payload. */
  readonly originalOf: (input: unknown) => Variant | undefined;
  readonly build: (tag: string, value: unknown) => Variant | Rejection;
  readonly read: Read<Variant>;
}

interface Parts {
  readonly tag: unknown;
  readonly value: unknown;
  readonly otherNames: readonly string[];
}

/** The parts of an object, or `undefined` if it is none or cannot be read. */
function takeApart(input: unknown): Parts | undefined {
  try {
    if (!isRecord(input)) return undefined;
    const otherNames = Object.keys(input).filter((name) => name !== 'tag' && name !== 'value');
    return { tag: input['tag'], value: input['value'], otherNames };
  } catch {
    return undefined;
  }
}

const isObject = (value: unknown): value is object => Object(value) === value;

/** The miss, with the one place in the input that it is about. */
const at = (path: PropertyKey[], miss: Miss): Miss => ({
  ...miss,
  faults: (_, message) => [{ message, path }],
});

export function createVariantReader(
  payloads: Payloads,
  owner: Owner,
  tagSource: Source,
): VariantReader {
  const built = new WeakSet<object>();
  const has = (input: unknown): input is Variant => built.has(input as object);
  // By the object that a schema made, such as a `Date` from text, which it may not take back.
  const byOutput = new WeakMap<object, Variant>();
  const explainTag = createTagExplainer(tagSource);

  function build(tag: string, value: unknown): Variant | Rejection {
    const payload = payloads.get(tag)!;
    const verdict = payload.validate(value);
    if (verdict.issues) return payloadRejection(owner, tag, verdict);
    const variant = Object.freeze(payload.isEmpty ? { tag } : { tag, value: verdict.value });
    built.add(variant);
    if (verdict.value !== value && isObject(verdict.value)) byOutput.set(verdict.value, variant);
    return variant;
  }

  function read(input: unknown): Variant | Rejection {
    if (has(input)) return input;
    const parts = takeApart(input);
    if (!parts) return () => at([], missOf(owner, input, 'expected { tag, value }'));
    const { tag, value, otherNames } = parts;
    if (!isText(tag) || !payloads.has(tag)) return () => at(['tag'], explainTag(tag));
    if (!otherNames.length) return build(tag, value);
    const account = `${showList(otherNames)}; expected only tag and value.`;
    return () => at([], { owner, received: input, account });
  }

  function originalOf(input: unknown): Variant | undefined {
    if (has(input)) return input;
    const parts = takeApart(input);
    if (!parts || parts.otherNames.length || !isObject(parts.value)) return undefined;
    const original = byOutput.get(parts.value);
    return original?.tag === parts.tag ? original : undefined;
  }

  return { has, originalOf, build, read };
}
