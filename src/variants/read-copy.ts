import { refuse } from '../core/errors/definition-error';
import { show } from '../core/errors/show';
import { isRejection, type Rejection } from '../core/lookup/reader';
import { likenessOf, type Likeness } from './likeness';
import type { Variant, VariantReader } from './read-variant';

function likenessOfInput(payload: unknown, { value }: Variant): Likeness {
  try {
    return likenessOf(payload, value);
  } catch {
    // A store's copy can be read, so this is none.
    return 'unlike';
  }
}

/** What the schema does with its own output. */
function secondPass({ tag, value }: Variant, { build }: VariantReader): Likeness | 'refused' {
  const again = build(tag, value);
  return isRejection(again) ? 'refused' : likenessOf(value, again.value);
}

/** Whether parsing may have changed a payload that was already the schema's output. */
function mayBeChangedTwice(payload: unknown, parsed: Variant, reader: VariantReader): boolean {
  const change = likenessOfInput(payload, parsed);
  if (change === 'same') return false;
  const again = secondPass(parsed, reader);
  return again === 'refused' ? change === 'alike' : again !== 'same';
}

/** Whether a payload that missed looks like an output, of a schema that does not take those. */
const mayBeOutput = (payload: unknown, example: Variant, reader: VariantReader): boolean =>
  likenessOfInput(payload, example) !== 'unlike' && secondPass(example, reader) !== 'same';

function refuseCopy({ tag }: Variant): never {
  refuse(
    `The schema of ${show(tag)} does not take its own output unchanged, so match cannot read a proxy or a copy: transform the value before you construct the variant.`,
  );
}

/**
 * Reads as `parse` does what may be a store's proxy or a copy of a variant. It refuses where the
 * answer would be wrong for a copy, as when a schema doubles a number or gives a text's length.
 */
export function readCopy(input: unknown, reader: VariantReader): Variant | Rejection {
  const copy = reader.asCopy(input);
  if (!copy) return reader.read(input);
  const { value, outputs } = copy;
  const result = outputs.holding(value) ?? reader.read(input);
  if (!isRejection(result)) {
    return mayBeChangedTwice(value, result, reader) ? refuseCopy(result) : result;
  }
  const example = outputs.latest();
  return example && mayBeOutput(value, example, reader) ? refuseCopy(example) : result;
}
