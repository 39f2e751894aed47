import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { breakingChanges, storedValues } from 'define-enum';
import { test } from 'vitest'; // or 'node:test'
import { Access, Status } from './enums.js';

const enums = new Map(Object.entries({ Status, Access }));
const file = new URL('enums.lock.json', import.meta.url);

test('what was stored still reads', () => {
  const lock = JSON.parse(readFileSync(file, 'utf8').trim());
  const harms = Object.keys(lock).flatMap((name) => {
    const subject = enums.get(name) ?? assert.fail(`${name} is locked, but is not in the test.`);
    return breakingChanges(subject, lock[name]).map(({ message }) => `${name}: ${message}`);
  });
  assert.ok(!harms.length, harms.join('\n'));

  const today = Object.fromEntries([...enums].map(([name, each]) => [name, storedValues(each)]));
  if (process.env.UPDATE_LOCK) writeFileSync(file, `${JSON.stringify(today, null, 2)}\n`);
  else assert.deepEqual(lock, today, 'The change is safe. Run with UPDATE_LOCK=1 to record it.');
});
