import { refuse } from './definition-error';

export const checkOptions = (options: object, known: readonly string[]): void => {
  for (const option in options) if (!known.includes(option)) refuse('Unknown option', option);
};
