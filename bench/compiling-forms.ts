// What each form of definition and use costs the compiler. The counts are exact, so one run does.
import { printTable } from './table';
import { measure } from './compile-time/measure';
import {
  ours,
  oursAsEnumOf,
  oursAsEnumOfRows,
  oursAsList,
  oursAsListOfRows,
  oursAsMirroredRows,
  oursAsNative,
  oursAsRows,
  oursBranded,
  oursWithListLookup,
  oursWithLookup,
  oursWithoutGuard,
  writeProgram,
  type Usage,
} from './compile-time/programs';

const usages: Record<string, Usage> = {
  'from a record': ours(),
  'without `has`': oursWithoutGuard,
  'with a literal `byValue`': oursWithLookup,
  'from a list': oursAsList,
  'from a native enum': oursAsNative,
  'from a record of rows': oursAsRows,
  'from a list of rows': oursAsListOfRows,
  'from a mirror with rows': oursAsMirroredRows,
  'with a lookup on lists': oursWithListLookup,
  'passed as an `EnumOf`': oursAsEnumOf,
  'rows, passed as an `EnumOf` with `Row`': oursAsEnumOfRows,
  'branded, with a `??`': oursBranded,
};

function costOf(usage: Usage, members: number): string | number {
  const { instantiations, errors } = measure(writeProgram(usage, { enums: 1, members }));
  return errors.length ? `fails (${errors[0]})` : instantiations;
}

printTable(
  ['Instantiations', '1,000 members', '10,000 members'],
  Object.entries(usages).map(([name, usage]) => [name, costOf(usage, 1000), costOf(usage, 10_000)]),
);
