import { z } from 'zod';
import { defineEnum } from '../../dist/index.js';
import { printTable } from '../table';
import { inputsFrom, timeCalls } from './calls';
import { misspell, recordOf, valuesOf } from './members';
import { ratio } from './timing';

/** A shorter batch, because a rejection by a large enum takes microseconds. */
const MISSES = 200;

/** An engine joins a string's parts only when a character is read, so each call reads one. */
const CALLS = {
  validate: "ours['~standard'].validate(input).issues[0].message.charCodeAt(9)",
  'zod validate': "zod['~standard'].validate(input).issues[0].message.charCodeAt(9)",
  safeParse: 'ours.safeParse(input).error.message.charCodeAt(9)',
  'zod safeParse': 'zod.safeParse(input).error.message.charCodeAt(9)',
};

/** Each kind takes another path: to a suggestion, to an option that would accept it, or to neither. */
const KINDS: Record<string, (value: string, at: number) => string> = {
  'a slip': misspell,
  'wrong case': (value) => value.toUpperCase(),
  unrelated: (_, at) => `stranger${at}`,
};

const rows = [5, 50, 1000].flatMap((size) => {
  const values = valuesOf(size);
  const scope = { ours: defineEnum(recordOf(values)), zod: z.enum(recordOf(values)) };
  return Object.entries(KINDS).map(([kind, spoil]) => {
    const inputs = inputsFrom(values).slice(0, MISSES).map(spoil);
    const times = timeCalls({ calls: CALLS, scope, inputs, passes: MISSES });
    return [
      `${size.toLocaleString('en')}, ${kind}`,
      Math.round(times.validate),
      ratio(times.validate, times['zod validate']),
      Math.round(times.safeParse),
      ratio(times.safeParse, times['zod safeParse']),
    ];
  });
});

printTable(
  ['Members, miss', '`validate`, ns', '`validate` ÷ zod', '`safeParse`, ns', '`safeParse` ÷ zod'],
  rows,
);
