import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outcomeOf } from './outcome';
import { columns, page, rows } from './page';
import { places } from './places';
import { kinds } from './values';

test('the table has a row for each place and a column for each kind', () => {
  expect([[...rows.keys()], columns]).toEqual([Object.keys(places), kinds]);
});

test.each(Object.entries(places))(
  'each kind fares in %s as the table says',
  async (name, place) => {
    const outcomes = [];
    for (const kind of kinds) outcomes.push(await outcomeOf(kind, place));
    expect(outcomes).toEqual(rows.get(name));
    expect(outcomes).not.toContain('wrong');
  },
);

const dependenciesIn = (path: string) =>
  JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8')).devDependencies;
const installed = {
  ...dependenciesIn('../../../package.json'),
  ...dependenciesIn('../package.json'),
};

test.each([
  ['Svelte', 'svelte'],
  ['MobX', 'mobx'],
  ['Redux Toolkit', '@reduxjs/toolkit'],
  ['Pinia', 'pinia'],
  ['devalue', 'devalue'],
  ['React', 'react-server-dom-turbopack'],
  ['Jest', 'jest'],
  ['Vitest', 'vitest'],
  ['react-docgen-typescript', 'react-docgen-typescript'],
])('the page names %s in the version of %s that is tested', (name, dependency) => {
  expect(page).toContain(`${name} ${/\d+\.\d+/.exec(installed[dependency])}`);
});
