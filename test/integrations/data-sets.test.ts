import { defineEnum, defineFlags } from 'define-enum';
import protobuf from 'protobufjs';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { root, succeed } from '../support/project';
import { countries, mediaTypes } from './data-sets';
import { defineCountries } from '../../examples/from-data/countries';
import { defineMediaTypes } from '../../examples/from-data/media-types';

describe('world-countries', () => {
  const Country = defineCountries(countries);

  test('has every country, in order', () => {
    expect(Country.values).toEqual(countries.map(({ cca2 }) => cca2));
    for (const { cca2, cca3, name } of countries) {
      expect([Country.byValue(cca2), Country.fromKey(cca3)]).toEqual([cca3, cca2]);
      expect(Country.entryOf(cca2).name).toBe(name.common);
    }
    expectTypeOf(Country.byDomain('.de')).toEqualTypeOf<string | undefined>();
  });

  test.each([
    ['ccn3', Country.byNumeric],
    ['cioc', Country.byOlympic],
  ] as const)('finds each country by its %s, and none by an empty one', (code, find) => {
    expect(countries.some((country) => country[code] === '')).toBe(true);
    expect(countries.map((country) => find(country[code]))).toEqual(
      countries.map((country) => (country[code] ? country.cca3 : undefined)),
    );
  });

  test('finds the first country with each domain', () => {
    const domains = countries.flatMap(({ tld }) => tld);
    expect(new Set(domains).size).toBeLessThan(domains.length);
    expect(domains.map(Country.byDomain)).toEqual(
      domains.map((domain) => countries.find(({ tld }) => tld.includes(domain))!.cca3),
    );
  });

  test('names the rows that share an empty code, where that is not allowed', () => {
    const rows = countries.map(({ cca3, cioc }) => ({ key: cca3, cioc }));
    const [first, second] = rows.flatMap(({ key, cioc }, index) =>
      cioc ? [] : [`"${key}" at index ${index}`],
    );
    expect(() => defineEnum(rows, { lookups: ['cioc'] })).toThrow(
      `${first} and ${second} share the cioc ""`,
    );
  });
});

describe('mime-db', () => {
  const MediaType = defineMediaTypes(mediaTypes);
  const rows = Object.entries(mediaTypes);

  test('has every type with its row, in order', () => {
    expect(MediaType.entries).toEqual(
      rows.map(([key, row], ordinal) => ({ key, value: key, ordinal, ...row })),
    );
  });

  test('finds the first type with each extension, in any case', () => {
    const extensions = rows.flatMap(([, row]) => row.extensions ?? []);
    const expected = extensions.map(
      (each) => rows.find(([, row]) => row.extensions?.includes(each))![0],
    );
    expect(new Set(extensions).size).toBeLessThan(extensions.length);
    expect(extensions.map(MediaType.byExtensions)).toEqual(expected);
    expect(extensions.map((each) => MediaType.byExtensions(each.toUpperCase()))).toEqual(expected);
    expectTypeOf(MediaType.byExtensions('jpg')).toEqualTypeOf<string | undefined>();
  });
});

test('ten times either data set takes about ten times the memory', () => {
  const script = ['--no', '--', 'tsx', '--expose-gc', 'test/integrations/data-growth.ts'];
  const costs = JSON.parse(succeed('npx', script, root));
  expect(costs).toHaveLength(2);
  for (const { once, tenfold } of costs) {
    // A hash table doubles as it fills, so the ratio is not exact.
    expect(tenfold.kilobytes / once.kilobytes).toBeGreaterThan(5);
    expect(tenfold.kilobytes / once.kilobytes).toBeLessThan(15);
  }
});

test('an enum from protobufjs 7 is adopted, with its aliases', () => {
  const { values } = protobuf
    .parse(
      'syntax = "proto3"; enum Mode { option allow_alias = true; NONE = 0; READ = 1; VIEW = 1; }',
    )
    .root.lookupEnum('Mode');
  expect(Object.getPrototypeOf(values)).toEqual({ 0: 'NONE', 1: 'READ' });
  const Mode = defineEnum(values, { allowDuplicates: true });
  expect([Mode.members, Mode.byValue(1)]).toEqual([{ NONE: 0, READ: 1, VIEW: 1 }, 'READ']);
  expect(defineFlags(values, { allowDuplicates: true }).parse('VIEW')).toBe(1);
});
