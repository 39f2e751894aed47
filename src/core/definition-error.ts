import { showList } from './show';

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

export const refuse: (problem: string, ...atFault: unknown[]) => never = (problem, ...atFault) => {
  throw new EnumDefinitionError(`${problem}: ${showList(atFault)}`);
};
