import { afterEach, expect, expectTypeOf, test, vi } from 'vitest';
import { logLevel } from '../../examples/recipes/environment';
import { pageSize } from '../../examples/recipes/query';

afterEach(() => vi.unstubAllEnvs());

test.each([
  [undefined, 'info'],
  ['', 'info'],
  ['DEBUG', 'debug'],
])('the environment variable %j gives %s', (text, level) => {
  vi.stubEnv('LOG_LEVEL', text);
  expect(logLevel()).toBe(level);
  expectTypeOf(logLevel()).toEqualTypeOf<'debug' | 'info' | 'error'>();
});

test('a typo in an environment variable throws, and names the variable', () => {
  vi.stubEnv('LOG_LEVEL', 'debgu');
  expect(logLevel).toThrow(/^Invalid LOG_LEVEL: got "debgu".*Did you mean "debug"\?/);
});

const sizeIn = (query: string) => pageSize(new URL(query, 'https://example.com'));

test('a query parameter gives a number, or the default where it is absent', () => {
  expect(['?size=100', '?page=2'].map(sizeIn)).toEqual([100, 25]);
  expectTypeOf(sizeIn).returns.toEqualTypeOf<10 | 25 | 100>();
});

test.each(['7', '', '1e1', '10px'])('the query parameter %j throws, and is named', (text) => {
  expect(() => sizeIn(`?size=${text}`)).toThrow('Invalid size');
});
