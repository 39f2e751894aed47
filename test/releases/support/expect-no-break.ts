import { expect } from 'vitest';
import { DIFFERENCES } from '../differences';

const listed = DIFFERENCES.flatMap(({ places = [] }) => places);

function covers(pattern, place) {
  const parts = pattern.split('*').map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`).test(place);
}

/**
 * Fails for a break, given as a place and a message, that is not listed. It also fails for a listed
 * place that begins with `scope` and no longer breaks, so that the list stays true.
 */
export function expectNoBreak(scope, breaks) {
  const unlisted = breaks.filter(([place]) => !listed.some((pattern) => covers(pattern, place)));
  const stale = listed.filter(
    (pattern) => pattern.startsWith(scope) && !breaks.some(([place]) => covers(pattern, place)),
  );
  expect([
    ...new Set(unlisted.map(([place, message]) => `${place} → ${message}`)),
    ...stale.map((pattern) => `${pattern} → is listed as a difference, and is none`),
  ]).toEqual([]);
}
