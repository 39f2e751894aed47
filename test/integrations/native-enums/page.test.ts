import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { page, rowsUnder } from './support/page';

const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8');

const tests = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith('.test.ts') && name !== 'page.test.ts')
  .map(read)
  .join('\n');

const places = (heading: string) => rowsUnder(heading).map(([place]) => place!);

test('a test takes its line from each row', () => {
  const isTested = (place: string) => [`'${place}'`, `"${place}"`].some((s) => tests.includes(s));
  expect(places('Now').length).toBeGreaterThan(0);
  expect(places('Now').filter((place) => !isTested(place))).toEqual([]);
});

test('each line for a list of numbers belongs to a row', () => {
  expect(places('Now')).toEqual(expect.arrayContaining(places('For a list of numbers')));
});

const installed = {
  ...JSON.parse(read('../../../package.json')).devDependencies,
  ...JSON.parse(read('../package.json')).devDependencies,
};

test.each([
  ['zod', 'zod'],
  ['zod', 'zod3'],
  ['valibot', 'valibot'],
  ['TypeBox', '@sinclair/typebox'],
  ['TypeBox', 'typebox'],
  ['class-validator', 'class-validator'],
  ['`@nestjs/common`', '@nestjs/common'],
  ['`@nestjs/swagger`', '@nestjs/swagger'],
  ['`@nestjs/graphql`', '@nestjs/graphql'],
  ['TypeScript', 'typescript'],
  ['SWC', '@swc/wasm'],
  ['TypeORM', 'typeorm'],
  ['Mongoose', 'mongoose'],
  ['Drizzle', 'drizzle-orm'],
  ['Vue', 'vue'],
  ['React', 'react'],
  ['ts-pattern', 'ts-pattern'],
  ['typescript-eslint', 'typescript-eslint'],
  ['ts-json-schema-generator', 'ts-json-schema-generator'],
  ['typedoc', 'typedoc'],
])('the page names %s in the version of %s that is tested', (name, dependency) => {
  const [version] = /\d+\.\d+/.exec(installed[dependency])!;
  expect(page.replaceAll('\n', ' ')).toContain(`${name} ${version}`);
});
