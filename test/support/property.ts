import fc from 'fast-check';

/** Checks a property with a fixed seed, so that every run tries the same cases. */
export const checkProperty = (...arbitrariesAndPredicate) =>
  fc.assert(fc.property(...arbitrariesAndPredicate), { seed: 20261221, numRuns: 300 });
