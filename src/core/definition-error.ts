import { nameOf, type Options } from './model';
import { clip } from './show';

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

export function refuse(options: Options, problem: string): never {
  throw new EnumDefinitionError(`${clip(nameOf(options) ?? 'Enum')}: ${problem}.`);
}
