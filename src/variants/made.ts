import { isObject } from '../core/base/kinds';
import type { VariantReader } from './read-variant';

/** A constructor that gives back its argument, so that a subclass adds its fields to that object. */
class Given {
  constructor(object: object) {
    return object;
  }
}

/**
 * Marks a plain object with a private field, which no copy or proxy of it has. A `WeakMap` would do
 * the same, but adding to one takes longer than all the rest of a parse.
 */
export class Made extends Given {
  readonly #maker: VariantReader;

  constructor(variant: object, maker: VariantReader) {
    super(variant);
    this.#maker = maker;
  }

  static makerOf(input: unknown): VariantReader | undefined {
    return isObject(input) && #maker in input ? input.#maker : undefined;
  }
}
