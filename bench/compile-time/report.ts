import { printTable } from '../table';
import { measure } from './measure';
import {
  ours,
  oursAsEnumOf,
  oursAsList,
  oursAsListOfRows,
  oursAsNative,
  oursAsRows,
  oursBranded,
  oursWithListLookup,
  oursWithLookup,
  oursWithoutGuard,
  peers,
  writeProgram,
  type Shape,
  type Usage,
} from './programs';

const RUNS = 3;

const shapes: Shape[] = [
  { enums: 100, members: 10 },
  { enums: 1, members: 1000 },
  { enums: 1, members: 10_000 },
];

function describeCost(usage: Usage, shape: Shape): string {
  const source = writeProgram(usage, shape);
  const costs = Array.from({ length: RUNS }, () => measure(source));
  const [{ instantiations, errors }] = costs;
  if (errors.length) return `fails (${errors[0]})`;
  const milliseconds = Math.round(Math.min(...costs.map((cost) => cost.milliseconds)));
  return `${instantiations.toLocaleString('en')}; ${milliseconds.toLocaleString('en')} ms`;
}

const usages: Record<string, Usage> = {
  'define-enum': ours(),
  'without `has`': oursWithoutGuard,
  'with a literal `byValue`': oursWithLookup,
  'from a list': oursAsList,
  'from a native enum': oursAsNative,
  'from a record of rows': oursAsRows,
  'from a list of rows': oursAsListOfRows,
  'with a lookup on lists': oursWithListLookup,
  'passed as an `EnumOf`': oursAsEnumOf,
  'branded, with a `??`': oursBranded,
  ...peers,
};

printTable(
  ['Instantiations; check time', '100 enums of 10', 'One of 1,000', 'One of 10,000'],
  Object.entries(usages).map(([name, usage]) => [
    name,
    ...shapes.map((shape) => describeCost(usage, shape)),
  ]),
);
