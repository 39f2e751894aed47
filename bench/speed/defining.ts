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

/** The least that the contract allows: a frozen object with hidden helpers, and nothing behind them. */
const emptyShell: Define = () => {
  const shell = {};
  for (const name of helperNames) Object.defineProperty(shell, name, { value: null });
  return Object.freeze(shell);
};

const contenders: Record<string, Define> = {
  'define-enum': (record) => defineEnum(record),
  'an empty shell': emptyShell,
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

const rows = [5, 10, 50, 1000, 10_000].map((size) => {
  const record = recordOf(valuesOf(size));
  const tasks = Object.entries(contenders).map(([name, define]) => [name, () => define(record)]);
  const times = time(Object.fromEntries(tasks));
  const copies = Math.ceil(50_000 / size);
  return [
    size,
    ratio(times['define-enum'], times.zod),
    ...Object.entries(contenders).map(([name, define]) => {
      const kilobytes = bytesHeld(define, record, copies) / 1000;
      return `${(times[name] / 1000).toFixed(1)}; ${Math.abs(kilobytes).toFixed(1)}`;
    }),
  ];
});

printTable(['Members (µs; kB)', 'Time ÷ zod', ...Object.keys(contenders)], rows);
