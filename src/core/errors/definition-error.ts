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
}

/** Reports a mistake in the program. The sentence names the cause and, if there is one, the fix. */
export function refuse(sentence: string): never {
  throw new EnumDefinitionError(sentence);
}
