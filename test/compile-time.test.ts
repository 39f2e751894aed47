import { expect, it } from 'vitest';
import { measure } from '../bench/compile-time/measure';
import { ours, oursBranded, oursWithLookup, writeProgram } from '../bench/compile-time/programs';

function instantiations(usage, members) {
  const cost = measure(writeProgram(usage, { enums: 1, members }));
  expect(cost.errors).toEqual([]);
  return cost.instantiations;
}

it('defines, guards and parses 1,000 members in 22 instantiations each', () => {
  expect(instantiations(ours(), 1000)).toBeLessThanOrEqual(22_000);
});

it('adds a literal byValue within 40 each', () => {
  expect(instantiations(oursWithLookup, 1000)).toBeLessThanOrEqual(40_000);
});

it('grows linearly to 10,000 members', () => {
  expect(instantiations(oursWithLookup, 10_000)).toBeLessThanOrEqual(
    10 * instantiations(oursWithLookup, 1000),
  );
});

it('copes with 1,000 branded members', () => {
  expect(instantiations(oursBranded, 1000)).toBeLessThanOrEqual(33_000);
});

it('spends nothing for each member on a helper that is not used', () => {
  // `allowDuplicates` turns off the one check that every definition pays for.
  const usage = {
    imports: ours().imports,
    use: (name, record) =>
      `const E = defineEnum(${record}, { allowDuplicates: true }); E.parse(input); E.values; E.Key1;`,
  };
  expect(instantiations(usage, 200)).toBe(instantiations(usage, 100));
});
