import { defineEnum } from '../../dist/index.js';
import { printTable } from '../table';
import { BATCH, inputsFrom, timeCalls } from './calls';
import { valuesOf } from './members';
import { ratio } from './timing';

/** The time of our call, as a ratio to that of the same job done with a bare `Map`. */
function race(
  ours: string,
  bare: string,
  scope: Record<string, unknown>,
  inputs: string[],
): string {
  const times = timeCalls({
    calls: { ours, bare },
    scope,
    inputs: inputsFrom(inputs),
    passes: BATCH,
  });
  return ratio(times.ours, times.bare);
}

const rows = [5, 50, 1000].map((size) => {
  const values = valuesOf(size);
  const keys = values.map((_, at) => `Key${at}`);
  const codes = values.map((value) => `code_${value}`);
  const typed = values.map((value) => ` ${value.toUpperCase()} `);

  const definition = keys.map((key, at) => [key, { value: values[at], code: codes[at] }]);
  const strict = defineEnum(Object.fromEntries(definition), { lookups: ['code'] });
  const tolerant = defineEnum(strict, { trim: true, ignoreCase: true });
  const mapOf = (from: string[], to: string[]) => new Map(from.map((each, at) => [each, to[at]]));

  return [
    size,
    race('strict.byValue(input)', 'map.get(input)', { strict, map: mapOf(values, keys) }, values),
    race('strict.fromKey(input)', 'map.get(input)', { strict, map: mapOf(keys, values) }, keys),
    race('strict.byCode(input)', 'map.get(input)', { strict, map: mapOf(codes, keys) }, codes),
    race(
      'tolerant.parse(input)',
      'map.get(input.trim().toLowerCase())',
      { tolerant, map: mapOf(values, values) },
      typed,
    ),
  ];
});

printTable(['Members', '`byValue`', '`fromKey`', '`byCode`', 'Tolerant `parse`'], rows);
