import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeFile } from '../src/project/encoding.js';
import { beginWrite } from '../src/write/write-changes.js';
import { COMPILER_OPTIONS, createFixture, outcomes } from './support/fixture.js';

const ENUM = 'export enum Level { Low }\n';

describe('what is never written', () => {
  test('a dry run changes no file', () => {
    const fixture = createFixture({ 'main.ts': ENUM });
    expect(fixture.migrate({ write: false })).toMatchObject({ written: false, changes: [{}] });
    expect(fixture.read('main.ts')).toBe(ENUM);
  });

  test('node_modules, declaration files and files outside the project stay as they are', () => {
    const untouched = {
      'node_modules/dependency/index.ts': 'export enum Foreign { A }\n',
      'node_modules/dependency/linked.ts': 'export enum InModules { A }\n',
      'outside.ts': 'export enum Outside { A }\n',
      'target.ts': 'export enum Linked { A }\n',
      'app/ambient.d.ts': 'export enum Ambient { A }\n',
      'app/keyed.ts': 'export enum Keyed { A }\n',
      'app/keys.d.ts': "export type Keys = keyof typeof import('./keyed.js').Keyed;\n",
    };
    const fixture = createFixture({
      ...untouched,
      'app/tsconfig.json': { compilerOptions: COMPILER_OPTIONS },
      'app/main.ts': `import '../outside.js';\nimport '../node_modules/dependency/index.js';\n${ENUM}`,
    });
    fs.symlinkSync('../target.ts', fixture.path('app/link.ts'));
    fs.symlinkSync('../node_modules/dependency/linked.ts', fixture.path('app/module-link.ts'));

    expect(outcomes(fixture.migrate({ project: 'app' }))).toEqual({
      Level: 'plain',
      Outside: 'protected-file',
      Linked: 'protected-file',
      InModules: 'protected-file',
      Keyed: 'protected-file',
    });
    for (const [name, text] of Object.entries(untouched)) expect(fixture.read(name)).toBe(text);
  });

  test.each([
    ['is not valid UTF-8', Buffer.from(`// café\n${ENUM}`, 'latin1')],
    ['UTF-16 without a byte-order mark', Buffer.from(ENUM, 'utf16le')],
  ])('a file that cannot be written back is skipped with the cause: %s', (cause, bytes) => {
    const fixture = createFixture({ 'main.ts': 'enum Fine { A }\n' });
    fs.writeFileSync(fixture.path('odd.ts'), bytes);
    expect(fixture.migrate()).toMatchObject({
      converted: [{ name: 'Fine' }],
      left: [{ file: 'odd.ts', reason: expect.stringContaining(cause) }],
    });
    expect(fs.readFileSync(fixture.path('odd.ts'))).toEqual(bytes);
  });

  test('a file that the project holds under two names stays as it is', () => {
    const fixture = createFixture({ 'real.ts': ENUM });
    fs.symlinkSync('real.ts', fixture.path('link.ts'));
    expect(fixture.migrate().left[0]?.reason).toContain('in the project twice');
    expect(fixture.read('real.ts')).toBe(ENUM);
  });

  test('an enum is left if a read-only file would have to change with it', () => {
    const fixture = createFixture({
      'level.ts': ENUM,
      'main.ts': "import { Level } from './level.js';\nexport const name = Level[0];\n",
    });
    fs.chmodSync(fixture.path('main.ts'), 0o444);
    expect(fixture.migrate().left).toMatchObject([
      { reason: expect.stringContaining('read-only'), at: { file: 'main.ts', line: 2 } },
    ]);
  });
});

describe('writing', () => {
  test('a file is replaced whole, keeps its mode, and leaves nothing beside it', () => {
    const fixture = createFixture({ 'src/main.ts': ENUM });
    const path = fixture.path('src/main.ts');
    fs.chmodSync(path, 0o755);
    const reader = fs.openSync(path, 'r');
    fixture.migrate();
    expect(fs.readFileSync(reader, 'utf8')).toBe(ENUM);
    fs.closeSync(reader);
    expect(fixture.read('src/main.ts')).toContain('defineEnum');
    expect(fs.statSync(path).mode & 0o777).toBe(0o755);
    expect(fs.readdirSync(fixture.path('src'))).toEqual(['main.ts']);
  });

  test.runIf(process.getuid?.() === 0)('a file keeps its owner', () => {
    const fixture = createFixture({ 'main.ts': ENUM });
    fs.chownSync(fixture.path('main.ts'), 1234, 5678);
    expect(fixture.migrate().written).toBe(true);
    expect(fs.statSync(fixture.path('main.ts'))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('a file with a second hard link is left, since its names would part ways', () => {
    const fixture = createFixture({ 'main.ts': ENUM });
    fs.linkSync(fixture.path('main.ts'), fixture.path('main.txt'));
    expect(fixture.migrate().left).toMatchObject([
      { code: 'protected-file', reason: expect.stringContaining('hard link') },
    ]);
  });

  test('a link within the project stays a link', () => {
    const fixture = createFixture({ '.shared/real.ts': ENUM });
    fs.symlinkSync('.shared/real.ts', fixture.path('link.ts'));
    fixture.migrate();
    expect(fs.lstatSync(fixture.path('link.ts')).isSymbolicLink()).toBe(true);
    expect(fixture.read('.shared/real.ts')).toContain('defineEnum');
  });

  test('nothing is written if a file was edited during the run', () => {
    const fixture = createFixture({ 'a.ts': ENUM, 'b.ts': ENUM });
    const onProgress = (status: string) => {
      if (status.startsWith('Type-checking')) fixture.write({ 'b.ts': '// edited\n' });
    };
    expect(() => fixture.migrate({ onProgress })).toThrow(/b\.ts changed during the run/);
    expect([fixture.read('a.ts'), fixture.read('b.ts')]).toEqual([ENUM, '// edited\n']);
  });

  test('no file is replaced until all are ready', () => {
    const fixture = createFixture({ 'a.ts': ENUM, 'b.ts': ENUM });
    const original = decodeFile(Buffer.from(ENUM));
    const encode = (): never => {
      expect(fixture.read('a.ts')).toBe(ENUM);
      throw new Error('no space left');
    };
    const changes = [
      { fileName: fixture.path('a.ts'), original, text: 'changed' },
      { fileName: fixture.path('b.ts'), original: { ...original, encode }, text: 'changed' },
    ];
    expect(() => beginWrite(changes)).toThrow(/b\.ts: no space left\nEvery file is as it was/);
    expect(fixture.read('a.ts')).toBe(ENUM);
  });
});
