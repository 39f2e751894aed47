/**
 * Thrown for a mistake in the program, such as two members that share a value.
 * @example
 * try {
 *   defineEnum([] as string[]);
 * } catch (error) {
 *   error instanceof EnumDefinitionError; // => true
 * }
 */
export class EnumDefinitionError extends Error {
  override readonly name = 'EnumDefinitionError';

  /** @internal What every copy of the library knows this class by. */
  get $class(): string {
    return 'EnumDefinitionError';
  }

  /** @internal A program may load the library twice. A subclass keeps the ordinary test. */
  static override [Symbol.hasInstance](value?: EnumDefinitionError): boolean {
    return this === EnumDefinitionError
      ? value?.$class === 'EnumDefinitionError'
      : super[Symbol.hasInstance](value);
  }
}

/** Reports a mistake in the program. The sentence names the cause and, if there is one, the fix. */
export function refuse(sentence: string): never {
  throw new EnumDefinitionError(sentence);
}
