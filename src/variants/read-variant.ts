import { isRecord, isText } from '../core/base/kinds';
import type { Source } from '../core/base/model';
import { missOf, type Miss, type Owner } from '../core/errors/miss';
import { showList } from '../core/errors/show';
import type { Read, Rejection } from '../core/lookup/reader';
import { createOutputs, type Outputs } from './outputs';
import type { Payloads } from './payload';
import { payloadRejection } from './payload-miss';
import { createTagExplainer } from './tags';

export interface Variant {
  readonly tag: string;
  readonly value?: unknown;
}

export interface Copy {
  readonly value: unknown;
  readonly outputs: Outputs;
}

export interface VariantReader {
  /** Whether this reader built it, which proves that its payload was validated. */
  readonly has: (input: unknown) => input is Variant;
  /** The input's payload and its tag's outputs, if it has the outward form of a variant. */
  readonly asCopy: (input: unknown) => Copy | undefined;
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
  const outputsByTag = new Map<unknown, Outputs>(
    Array.from(payloads.keys(), (tag) => [tag, createOutputs()]),
  );
  const explainTag = createTagExplainer(tagSource);

  function build(tag: string, value: unknown): Variant | Rejection {
    const payload = payloads.get(tag)!;
    const verdict = payload.validate(value);
    if (verdict.issues) return payloadRejection(owner, tag, verdict);
    const variant = Object.freeze(payload.isEmpty ? { tag } : { tag, value: verdict.value });
    built.add(variant);
    if (verdict.value !== value) outputsByTag.get(tag)!.add(variant);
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

  function asCopy(input: unknown): Copy | undefined {
    const parts = takeApart(input);
    if (!parts || parts.otherNames.length) return undefined;
    const outputs = outputsByTag.get(parts.tag);
    return outputs && { value: parts.value, outputs };
  }

  return { has, asCopy, build, read };
}
