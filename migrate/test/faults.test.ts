import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject, run } from '../../test/support/project.js';
import { generateProject } from '../bench/generated-project.js';
import { COMMAND, COMPILER_OPTIONS, linkLibrary } from './support/fixture.js';
import { copyWithRecordedPlan } from './support/recorded-plan.js';

const consumer = createProject();
beforeAll(() => linkLibrary(consumer.directory));
afterAll(consumer.remove);

const injector = fileURLToPath(new URL('support/inject-fault.mjs', import.meta.url));

const TWO_FILES = {
  'tsconfig.json': { compilerOptions: COMPILER_OPTIONS },
  'level.ts': 'export enum Level { Low }\n',
  'main.ts': `import { Level } from './level.js';\nexport const name = Level[0];\n//${'-'.repeat(52_000)}\n`,
};

let apps = 0;
function createApp(files: Record<string, string | object> = TWO_FILES) {
  const name = `app${apps++}`;
  for (const [path, content] of Object.entries(files))
    consumer.write({ [`${name}/${path}`]: content });
  const directory = join(consumer.directory, name);
  /** Every file under it, hidden ones too. */
  const tree = () =>
    Object.fromEntries(
      fs
        .readdirSync(directory, { recursive: true, encoding: 'utf8' })
        .map((path) => [path, fs.statSync(join(directory, path))] as const)
        .filter(([, stats]) => stats.isFile())
        .map(([path, { mode, nlink }]) => [
          path,
          { mode, nlink, text: fs.readFileSync(join(directory, path), 'utf8') },
        ]),
    );
  return { directory, tree, before: tree() };
}

/** Each of the many runs that only try the write skips the analysis, and replays its result. */
let replay: string;
beforeAll(() => void (replay = copyWithRecordedPlan(consumer, { cwd: createApp().directory })));

async function writeWith(env: Record<string, string>, app = createApp(), bin = replay) {
  const child = spawn(process.execPath, ['--import', injector, bin, '--write'], {
    cwd: app.directory,
    env: { PATH: process.env.PATH, ...env },
  });
  const [[status, signal], stdout, stderr] = await Promise.all([
    once(child, 'exit'),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { ...app, status, signal, stdout, stderr };
}

describe('a fault at each step of the write', () => {
  let steps: string[];
  let converted: object;

  beforeAll(async () => {
    const FAULT_LOG = join(consumer.directory, 'steps.json');
    converted = (await writeWith({ FAULT_LOG }, createApp(), COMMAND)).tree();
    steps = JSON.parse(fs.readFileSync(FAULT_LOG, 'utf8'));

    fs.rmSync(FAULT_LOG);
    expect((await writeWith({ FAULT_LOG })).tree()).toEqual(converted);
    expect(JSON.parse(fs.readFileSync(FAULT_LOG, 'utf8'))).toEqual(steps);
  });

  /** Runs the command once for each step that is picked, two at a time. */
  async function* atEachStep(FAULT: string, isPicked: (name: string) => boolean = () => true) {
    const picked = steps.flatMap((name, index) =>
      isPicked(name) ? { name, step: index + 1 } : [],
    );
    expect(picked).not.toEqual([]);
    for (let next = 0; next < picked.length; next += 2) {
      yield* await Promise.all(
        picked.slice(next, next + 2).map(async ({ name, step }) => ({
          ...(await writeWith({ FAULT, FAULT_STEP: String(step) })),
          label: `${FAULT} at step ${step}, ${name}`,
        })),
      );
    }
  }

  test('every file is written, flushed and read back before the first is replaced', () => {
    const staging = steps.slice(0, steps.indexOf('rename')).join(' ');
    expect(staging.match(/write .*?fsync close readFile link/g)).toHaveLength(2);
    expect(steps.slice(steps.indexOf('rename')).join(' ')).toBe(
      'rename rename open fsync close unlink unlink',
    );
    expect(JSON.stringify(converted)).toMatch(/defineEnum.*byValue/);
  });

  test.each([
    ['full-disk', /ENOSPC/, (name: string) => name !== 'unlink'],
    ['lying-write', /does not read back/, (name: string) => name === 'write'],
  ])(
    '%s leaves every file as it was, and exits 2 with the cause',
    async (fault, cause, isPicked) => {
      for await (const result of atEachStep(fault, isPicked)) {
        expect(result.tree(), result.label).toEqual(result.before);
        expect([result.status, result.stdout], result.label).toEqual([2, '']);
        expect(result.stderr, result.label).toMatch(cause);
      }
    },
  );

  test('a new module is gone again after a fault at any step', async () => {
    const files = {
      ...TWO_FILES,
      'level.ts': "export const enum Level { Low }\nconsole.log('loaded');\n",
      'main.ts': "import { Level } from './level.js';\nexport const low = Level.Low;\n",
    };
    const bin = copyWithRecordedPlan(consumer, { cwd: createApp(files).directory, all: true });
    for (let step = 1; ; step++) {
      const fault = { FAULT: 'full-disk', FAULT_STEP: String(step) };
      const { status, tree, before } = await writeWith(fault, createApp(files), bin);
      if (status === 0) {
        expect([step > 20, Object.keys(tree())]).toEqual([
          true,
          expect.arrayContaining(['level.enums.ts']),
        ]);
        break;
      }
      expect([status, tree()], `at step ${step}`).toEqual([2, before]);
    }
  });

  test('removing an original is tried again', async () => {
    for await (const result of atEachStep('io-error', (name) => name === 'unlink')) {
      expect([result.status, result.tree()], result.label).toEqual([0, converted]);
    }
  });

  test.each(['SIGINT', 'SIGTERM'])(
    '%s undoes the set, or finishes one that was reported',
    async (signal) => {
      for await (const result of atEachStep(signal)) {
        const expected = result.label.endsWith('unlink') ? [0, converted] : [signal, result.before];
        expect([result.signal ?? result.status, result.tree()], result.label).toEqual(expected);
      }
    },
  );

  test.each(['EPERM', 'EISDIR'])(
    'a disk that answers a hard link with %s gets a copy of each original instead',
    async (FAULT_CODE) => {
      const written = await writeWith({ FAULT: 'no-hard-links', FAULT_CODE });
      expect([written.status, written.tree()]).toEqual([0, converted]);
    },
  );

  test('a rename is tried again while another program holds the file, but not for ever', async () => {
    const FAULT_STEP = String(steps.lastIndexOf('rename') + 1);
    const [passing, lasting] = await Promise.all([
      writeWith({ FAULT: 'held', FAULT_CODE: 'EPERM', FAULT_STEP }),
      writeWith({ FAULT: 'held-for-good' }),
    ]);
    expect([passing.status, passing.tree()]).toEqual([0, converted]);
    expect([lasting.status, lasting.tree()]).toEqual([2, lasting.before]);
  });

  test("a file whose group the user is not in is written, and the user's group gains no right", async () => {
    const app = createApp();
    fs.chmodSync(join(app.directory, 'main.ts'), 0o764);
    const written = await writeWith({ FAULT: 'foreign-group' }, app);
    expect(written.status).toBe(0);
    expect(written.tree()['main.ts']).toMatchObject({
      mode: 0o100744,
      text: expect.stringContaining('byValue'),
    });
  });
});

describe('a real fault', () => {
  const inShell = (script: string, cwd: string) =>
    run('bash', ['-c', script, script.includes('--write') ? replay : COMMAND], cwd);

  test.each([
    [
      'a limit on the size of a file',
      `trap '' XFSZ; ulimit -f 16; node "$0" --write`,
      /main\.ts: EFBIG/,
    ],
    ['a report that cannot be printed', 'node "$0" --write >/dev/full', /standard output: ENOSPC/],
    ['a --check that cannot be printed', 'node "$0" --check >/dev/full', /standard output: ENOSPC/],
    [
      'a diff that is cut short',
      `trap '' XFSZ; ulimit -f 16; node "$0" >../cut.patch`,
      /standard output: EFBIG/,
    ],
  ])('%s exits 2, with every file as it was', (_, script, cause) => {
    const app = createApp();
    const { status, output } = inShell(script, app.directory);
    expect([status, app.tree()]).toEqual([2, app.before]);
    expect(output).toMatch(cause);
  });

  test('a reader that closes the pipe early is no failure', () => {
    const app = createApp();
    expect(inShell('set -o pipefail; node "$0" --write | true', app.directory).status).toBe(0);
    expect(app.tree()['level.ts']?.text).toContain('defineEnum');
  });

  test.each(['SIGINT', 'SIGTERM'] as const)(
    '%s during analysis ends the run there',
    async (signal) => {
      const app = createApp(generateProject(40, 10));
      const terminal = 'data:text/javascript,process.stderr.isTTY=true;process.env.TERM="xterm"';
      const child = spawn(process.execPath, ['--import', terminal, COMMAND, '--write'], {
        cwd: app.directory,
      });
      const exit = once(child, 'exit');
      let progress = '';
      for await (const chunk of child.stderr) {
        progress += chunk;
        if (!child.killed && progress.includes('Finding the uses')) child.kill(signal);
      }
      expect([await exit, app.tree()]).toEqual([[null, signal], app.before]);
      expect(progress).not.toContain('file 40 of');
    },
  );
});
