import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { createProject, root, run } from '../support/project';

const example = (name: string) => readFileSync(join(root, 'examples/changing', name), 'utf8');
const [ENUMS, LOCK] = [example('enums.ts'), example('enums.lock.json')];

const project = createProject();
afterAll(project.remove);
mkdirSync(join(project.directory, 'node_modules'));
for (const name of ['vitest', 'tsx']) {
  symlinkSync(join(root, 'node_modules', name), join(project.directory, 'node_modules', name));
}
symlinkSync(root, join(project.directory, 'node_modules/define-enum'));

describe.each([
  ['vitest', 'node node_modules/vitest/vitest.mjs run --update'],
  ['node:test', 'node --import tsx --test enums.test.ts'],
])('the lock test under %s', (runner, command) => {
  function check(enums: string, lock: string, variables = '') {
    project.write({
      'enums.ts': enums,
      'enums.lock.json': lock,
      'enums.test.ts': example('enums.test.ts').replace("'vitest'", `'${runner}'`),
    });
    const { status, output } = run('sh', ['-c', `${variables} ${command}`], project.directory);
    return {
      status,
      output,
      lock: readFileSync(join(project.directory, 'enums.lock.json'), 'utf8'),
    };
  }

  test('starts from an empty lock, and then passes', () => {
    const { status, lock } = check(ENUMS, '{}', 'UPDATE_LOCK=1');
    expect([status, JSON.parse(lock)]).toEqual([0, JSON.parse(LOCK)]);
    expect(check(ENUMS, `\uFEFF${LOCK}`).status).toBe(0);
  });

  test('asks for a new member to be recorded', () => {
    expect(check(ENUMS.replace("'Write'", "'Write', 'Run'"), LOCK)).toEqual({
      status: 1,
      output: expect.stringContaining('Every value still reads. Run with UPDATE_LOCK=1'),
      lock: LOCK,
    });
  });

  test('fails on a breaking change, even when told to update', () => {
    const { status, output, lock } = check(
      ENUMS.replace("aliases: { paid: 'Paid' },", ''),
      LOCK,
      'UPDATE_LOCK=1',
    );
    expect([status, JSON.parse(lock)]).toEqual([1, JSON.parse(LOCK)]);
    expect(output).toMatch(/Status: The stored value "paid" .* Add aliases: \{ "paid"/);
  });

  test('remembers an old value that only a tolerance reads', () => {
    const tolerant = ENUMS.replaceAll("'open'", "'OPEN'").replace(
      'name:',
      'ignoreCase: true, name:',
    );
    const { status, lock } = check(tolerant, LOCK, 'UPDATE_LOCK=1');
    expect([status, JSON.parse(lock).Status.Open]).toEqual([0, ['OPEN', 'open']]);
  });

  test('names the file if it holds no object, and leaves it as it is', () => {
    expect(check(ENUMS, '[]', 'UPDATE_LOCK=1')).toEqual({
      status: 1,
      output: expect.stringContaining('enums.lock.json must hold an object'),
      lock: '[]',
    });
  });

  test('fails when a locked enum is no longer in the test', () => {
    expect(check(ENUMS, LOCK.replace('Access', 'Rights'), 'UPDATE_LOCK=1')).toMatchObject({
      status: 1,
      output: expect.stringContaining('Rights is locked, but is not in the test'),
    });
  });
});
