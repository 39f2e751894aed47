import type { BreakingChange, Storable } from '../../types/features/stored';
import { flagChanges } from './flag-changes';
import { readStored } from './read-stored';
import { readSubject } from './subject';
import { valueChanges } from './value-changes';

/**
 * What today's definition would lose or misread, of the data from an earlier `storedValues`. Empty if all is safe.
 * @example
 * const changes = breakingChanges(Color, { Red: ['red'], Blue: ['blue'] });
 * changes.map(({ kind, value }) => [kind, value]); // => [['removed', 'blue']]
 */
export function breakingChanges(subject: Storable, stored: unknown): BreakingChange[] {
  const today = readSubject(subject);
  const earlier = readStored(stored, today.isFlags);
  return today.isFlags ? flagChanges(today, earlier) : valueChanges(today, earlier);
}
