import { Enum } from 'enum-plus';
import { $enum } from 'ts-enum-util';
import * as v from 'valibot';
import { z } from 'zod';
import { defineEnum } from '../../dist/index.js';
import { printTable } from '../table';
import { recordOf, valuesOf } from './members';
import { ratio, time } from './timing';

type Define = (record: Record<string, string>) => unknown;

const helperNames = Reflect.ownKeys(defineEnum(['member'])).slice(1);

/** The least that the contract allows: the members and hidden helpers, frozen, with nothing behind them. */
const shell: Define = (record) => {
  const members = Object.fromEntries(Object.entries(record));
  for (const name of helperNames) Object.defineProperty(members, name, { value: null });
  return Object.freeze(members);
};

const contenders: Record<string, Define> = {
  'define-enum': (record) => defineEnum(record),
  'a bare shell': shell,
  zod: (record) => z.enum(record),
  valibot: (record) => v.enum(record),
  'enum-plus': (record) => Enum(record),
  // It caches by object, so each call needs a copy.
  'ts-enum-util': (record) => $enum({ ...record }),
};

function heapUsed(): number {
  if (!globalThis.gc) throw new Error('Run with --expose-gc');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function bytesHeld(define: Define, record: Record<string, string>, copies: number): number {
  const before = heapUsed();
  const held = Array.from({ length: copies }, () => define(record));
  return (heapUsed() - before) / held.length;
}

const results = [5, 10, 50, 1000, 10_000].map((size) => {
  const record = recordOf(valuesOf(size));
  const tasks = Object.entries(contenders).map(([name, define]) => [name, () => define(record)]);
  const copies = Math.ceil(50_000 / size);
  return {
    size,
    times: time(Object.fromEntries(tasks)),
    bytes: Object.values(contenders).map((define) => bytesHeld(define, record, copies)),
  };
});

const inThousands = (figure: number): string => (figure / 1000).toFixed(1);

printTable(
  ['Members; µs', ...Object.keys(contenders), 'define-enum ÷ zod'],
  results.map(({ size, times }) => [
    size,
    ...Object.values(times).map(inThousands),
    ratio(times['define-enum'], times.zod),
  ]),
);

printTable(
  ['Members; kB', ...Object.keys(contenders)],
  results.map(({ size, bytes }) => [size, ...bytes.map(inThousands)]),
);
