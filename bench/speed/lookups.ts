import { Enum } from 'enum-plus';
import { $enum } from 'ts-enum-util';
import * as v from 'valibot';
import { z } from 'zod';
import { defineEnum } from '../../dist/index.js';
import { printTable } from '../table';
import { recordOf, SIZES, valuesOf } from './members';
import { ratio, time } from './timing';

const BATCH = 1000;

/** Spreads over the members. A miss differs from a member in its first letter. */
function inputsAsJson(values: readonly string[], missEvery: number): string {
  return JSON.stringify(
    Array.from({ length: BATCH }, (_, index) => {
      const value = values[Math.floor(((index * 0.618_034) % 1) * values.length)];
      return index % missEvery ? value : `X${value.slice(1)}`;
    }),
  );
}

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
  const json = inputsAsJson(values, missEvery);
  let inputs: string[] = [];

  const tasks = Object.entries(CALLS).map(([name, call]) => {
    // A loop of its own for each, so that none pays for a call site that the others share. The
    // trailing comment keeps V8 from reusing the loop that it compiled for another size.
    const countHits = new Function(
      ...Object.keys(scope),
      `return (inputs) => { let hits = 0; for (const input of inputs) if (${call}) hits++; return hits; }; // ${size} ${missEvery}`,
    )(...Object.values(scope));
    const task = (): void => {
      if (countHits(inputs) !== BATCH - BATCH / missEvery) throw new Error(`${name} miscounts`);
    };
    return [name, task];
  });

  // Parsed anew and untimed before each batch, so that no string has its hash cached.
  return time(Object.fromEntries(tasks), { beforeEach: () => void (inputs = JSON.parse(json)) });
}

const results = SIZES.flatMap((size) =>
  Object.entries({ '90% hits': 10, 'all misses': 1 }).map(([mix, missEvery]) => ({
    label: `${size.toLocaleString('en')}, ${mix}`,
    times: measure(size, missEvery),
  })),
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
    ...Object.values(times).map((each) => Math.round(each / BATCH)),
  ]),
);
