import { Enum } from 'enum-plus';
import { $enum } from 'ts-enum-util';
import * as v from 'valibot';
import { z } from 'zod';
import { defineEnum } from '../../dist/index.js';
import { printTable } from '../table';
import { BATCH, inputsFrom, timeCalls } from './calls';
import { misspell, recordOf, SIZES, valuesOf } from './members';
import { ratio } from './timing';

/** What each contender does with `input`, as a test for a hit. */
const CALLS = {
  Set: 'set.has(input)',
  includes: 'values.includes(input)',
  has: 'ours.has(input)',
  'has, detached': 'has(input)',
  parseOr: 'ours.parseOr(input, null) !== null',
  safeParse: 'ours.safeParse(input).success',
  zod: 'zod.safeParse(input).success',
  valibot: 'v.safeParse(valibot, input).success',
  'enum-plus': 'plus.has(input)',
  'ts-enum-util': 'util.isValue(input)',
};

function measure(size: number, missEvery: number): Record<string, number> {
  const values = valuesOf(size);
  const record = recordOf(values);
  const ours = defineEnum(record);
  const scope = {
    values,
    v,
    set: new Set(values),
    ours,
    has: ours.has,
    zod: z.enum(record),
    valibot: v.enum(record),
    plus: Enum(record),
    util: $enum(record),
  };
  const inputs = inputsFrom(values).map((value, at) =>
    (at + 1) % missEvery ? value : misspell(value),
  );
  return timeCalls({ calls: CALLS, scope, inputs, passes: BATCH - BATCH / missEvery });
}

const results = SIZES.flatMap((size) =>
  Object.entries({ 'all hits': Infinity, '90% hits': 10, 'all misses': 1 }).map(
    ([mix, missEvery]) => ({
      label: `${size.toLocaleString('en')}, ${mix}`,
      times: measure(size, missEvery),
    }),
  ),
);

printTable(
  [
    'Members, input',
    '`has` ÷ bare',
    '`parseOr` ÷ bare',
    '`safeParse` ÷ zod',
    '`safeParse` ÷ valibot',
  ],
  results.map(({ label, times }) => {
    const bare = Math.min(times.Set, times.includes);
    return [
      label,
      ratio(times.has, bare),
      ratio(times.parseOr, bare),
      ratio(times.safeParse, times.zod),
      ratio(times.safeParse, times.valibot),
    ];
  }),
);

printTable(
  ['ns a call', ...Object.keys(CALLS)],
  results.map(({ label, times }) => [
    label,
    ...Object.values(times).map((each) => Math.round(each)),
  ]),
);
