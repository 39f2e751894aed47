import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { breakingChanges, storedValues } from 'define-enum';
import { test } from 'vitest'; // or 'node:test'
import { Access, Status } from './enums.js';

const enums = new Map(Object.entries({ Status, Access }));
const file = new URL('enums.lock.json', import.meta.url);
const lock = JSON.parse(readFileSync(file, 'utf8').trim() || 'null');
assert.ok(lock?.constructor === Object, 'enums.lock.json must hold an object, such as {}.');

for (const name of new Set([...enums.keys(), ...Object.keys(lock)])) {
  test(`${name} still reads what enums.lock.json lists`, () => {
    const subject = enums.get(name) ?? assert.fail(`${name} is locked, but is not in the test.`);
    const locked = Object.hasOwn(lock, name) ? lock[name] : {};
    const harms = breakingChanges(subject, locked).map(({ message }) => `${name}: ${message}`);
    assert.ok(!harms.length, harms.join('\n'));

    // The lock gains today's values, and never forgets an older one.
    const next = { ...locked };
    for (const [key, values] of Object.entries(storedValues(subject))) {
      next[key] = [...new Set([...values, ...(Object.hasOwn(locked, key) ? locked[key] : [])])];
    }
    if (process.env.UPDATE_LOCK === '1') {
      lock[name] = next;
      writeFileSync(file, `${JSON.stringify(lock, null, 2)}\n`);
    } else {
      assert.deepEqual(next, locked, 'Every value still reads. Run with UPDATE_LOCK=1 to record.');
    }
  });
}
