import fc from 'fast-check';

// The watch mode asks for fewer.
const numRuns = Number(process.env.PROPERTY_RUNS ?? 300);

/** Checks a property with a fixed seed, so that every run tries the same cases. */
export const checkProperty = (...arbitrariesAndPredicate) =>
  fc.assert(fc.property(...arbitrariesAndPredicate), { seed: 20261221, numRuns });
