import { Session } from 'node:inspector/promises';
import { expect, it } from 'vitest';
import { measure } from '../../bench/compile-time/measure';
import * as programs from '../../bench/compile-time/programs';
import { contenders } from '../../bench/contenders';
import { compileCostOf, enumsOf, programOf } from '../../bench/program';

const { ours, oursBranded, oursWithLookup, writeProgram } = programs;

function instantiations(usage, members) {
  const cost = measure(writeProgram(usage, { enums: 1, members }));
  expect(cost.errors).toEqual([]);
  return cost.instantiations;
}

it('defines, guards and parses 1,000 members in 20 instantiations each', () => {
  expect(instantiations(ours(), 1000)).toBeLessThanOrEqual(20_000);
});

it('defines, guards and parses 100 enums of ten in 300 instantiations each', () => {
  const cost = compileCostOf(programOf(contenders['define-enum'], enumsOf(100, 10)));
  expect(cost.errors).toEqual([]);
  expect(cost.instantiations).toBeLessThanOrEqual(30_000);
});

it('adds a literal byValue within 26 each', () => {
  expect(instantiations(oursWithLookup, 1000)).toBeLessThanOrEqual(26_000);
});

it('grows linearly to 10,000 members', () => {
  expect(instantiations(oursWithLookup, 10_000)).toBeLessThanOrEqual(
    10 * instantiations(oursWithLookup, 1000),
  );
});

it.each([
  ['oursAsList', 25],
  ['oursAsNative', 20],
  ['oursAsRows', 31],
  ['oursAsRowsWithoutValues', 37],
  ['oursAsListOfRows', 55],
  ['oursAsMirroredRows', 60],
  ['oursWithListLookup', 120],
  ['oursAsEnumOf', 45],
  ['oursAsEnumOfRows', 80],
])('holds %s to %i instantiations for each of 1,000 members, growing linearly', (form, budget) => {
  const cost = instantiations(programs[form], 1000);
  expect(cost).toBeLessThanOrEqual(1000 * budget);
  expect(cost).toBeLessThanOrEqual(4 * instantiations(programs[form], 250));
});

/** How often the checker compares two types, which it can do without instantiating any. */
async function comparisons(usage, members) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  instantiations(usage, members);
  const { result } = await session.post('Profiler.takePreciseCoverage');
  session.disconnect();
  const functions = result.flatMap((script) => script.functions);
  return functions.find(({ functionName }) => functionName === 'isTypeRelatedTo').ranges[0].count;
}

it('takes an enum as an EnumOf without comparing each member with every other', async () => {
  const few = await comparisons(programs.oursAsEnumOf, 200);
  expect(await comparisons(programs.oursAsEnumOf, 800)).toBeLessThanOrEqual(4 * few);
});

it('copes with 1,000 branded members', () => {
  expect(instantiations(oursBranded, 1000)).toBeLessThanOrEqual(29_000);
});

it('takes 700 branded members as an EnumOf', () => {
  const use = ours("{ brand: 'Brand' }", (name) => `first(${name});`).use;
  const program = writeProgram({ ...programs.oursAsEnumOf, use }, { enums: 1, members: 700 });
  expect(measure(program).errors).toEqual([]);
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
