import type { Variant } from './read-variant';

/** The variants of one tag whose payload a schema made, and may not take back. */
export interface Outputs {
  readonly add: (variant: Variant) => void;
  /** The one that holds this very object, such as a `Date` that was made from text. */
  readonly holding: (payload: unknown) => Variant | undefined;
  /** An example of what the schema makes. */
  readonly latest: () => Variant | undefined;
}

const isObject = (value: unknown): value is object => Object(value) === value;

export function createOutputs(): Outputs {
  const byPayload = new WeakMap<object, Variant>();
  let latest: Variant | undefined;
  return {
    add(variant) {
      latest = variant;
      if (isObject(variant.value)) byPayload.set(variant.value, variant);
    },
    holding: (payload) => (isObject(payload) ? byPayload.get(payload) : undefined),
    latest: () => latest,
  };
}
