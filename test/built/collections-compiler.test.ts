import { expect, it } from 'vitest';
import { errorsIn } from '../support/language-service';

const Stage = `
  const Stage = defineEnum({ Open: 'open', Done: 'done' });
  type Stage = EnumValue<typeof Stage>;`;

it.each([
  ['Stage, number', 'name its type as enumMap<typeof E, Cell>'],
  ['number', 'name its type as enumMap<typeof E, Cell>'],
  ['number, typeof Stage', 'name its type as enumMap<typeof E, Cell>'],
  ['typeof Stage', 'Name the type of the cells too'],
  ['typeof Stage, number | undefined', 'A cell cannot be undefined: use null'],
  ['typeof Stage, unknown', 'A cell cannot be undefined: use null'],
])('enumMap<%s> gives one error that says the fix', (typeArguments, fix) => {
  const errors = errorsIn(`${Stage} enumMap<${typeArguments}>(Stage, { Open: 1, Done: 2 });`);
  expect(errors).toEqual([expect.stringContaining(fix)]);
});

it('says to write keys, under type arguments too', () => {
  const call = 'enumMap<typeof Stage, number>(Stage, { [Stage.Open]: 1, [Stage.Done]: 2 });';
  expect(errorsIn(Stage + call)).toEqual([expect.stringContaining('Write each key by its name')]);
});
