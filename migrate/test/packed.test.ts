import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root, run, succeed } from '../../test/support/project.js';
import type { Report } from '../src/report.js';
import { compile } from './support/compile.js';
import { code, COMPILER_OPTIONS } from './support/fixture.js';
import { usePackedCommand } from './support/packed.js';
import { copyRealProject, packageDirectory, testModules } from './support/real-projects.js';

const packed = usePackedCommand();
const { consumer, bin } = packed;

const SOURCE = code`
  export enum Color { Red = 'red' }
  export enum Level { Low }
  export const names = Object.keys(Level);
`;

function createApp(name: string) {
  consumer.write({
    [`${name}/tsconfig.json`]: { compilerOptions: COMPILER_OPTIONS },
    [`${name}/main.ts`]: SOURCE,
  });
  const directory = join(consumer.directory, name);
  return {
    directory,
    command: (...args: string[]) => run(bin, args, directory),
    read: () => readFileSync(join(directory, 'main.ts'), 'utf8'),
  };
}

describe('the command, installed from its tarball', () => {
  test('passes publint', () => {
    const publint = join(root, 'node_modules/.bin/publint');
    expect(run(publint, ['--strict', packed.tarball], root)).toMatchObject({ status: 0 });
  });

  test('prints its help and its version', () => {
    const { version } = JSON.parse(readFileSync(join(packageDirectory, 'package.json'), 'utf8'));
    const npx = ['--no', '--', 'define-enum-migrate', '--version'];
    expect(succeed('npx', npx, consumer.directory)).toBe(`${version}\n`);
    expect(succeed(bin, ['--help'], consumer.directory)).toMatch(/^Usage: .*--nominal/s);
  });

  test('prints a diff that git can apply, and writes the same only when asked', () => {
    const app = createApp('diff');
    const { status, stdout, output } = app.command();
    expect([status, output, app.read()]).toEqual([0, stdout, SOURCE]);

    consumer.write({ 'diff/enums.patch': stdout });
    succeed('git', ['apply', 'enums.patch'], app.directory);
    const written = createApp('written');
    expect(written.command('--write').stdout).toMatch(
      /^Converted 1 enum:.*Wrote 1 file\.\nWhat still blocks erasableSyntaxOnly: 1 enum\.\n$/s,
    );
    expect(written.read()).toContain('defineEnum');
    expect(written.read()).toBe(app.read());
  });

  test('fails --check while a convertible enum remains, and not for one that it leaves', () => {
    const app = createApp('check');
    expect([app.command('--check').status, app.read()]).toEqual([1, SOURCE]);
    app.command('main.ts', '--project', 'tsconfig.json', '--nominal', '--write');
    expect(app.read()).toContain('mirror<typeof ColorTag>');

    const { status, stdout } = app.command('--check', '--json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ converted: [], left: [{ name: 'Level' }] });
  });

  test.each([
    [['--wirte'], "Unknown option '--wirte'. See --help."],
    [['--project'], 'argument missing'],
    [['--check', '--write'], 'cannot go with --write'],
    [['gone.ts'], 'gone.ts does not exist'],
  ])('exits 2 with one line for %j', (args, message) => {
    const { status, stdout, output } = createApp('misuse').command(...args);
    expect([status, stdout]).toEqual([2, '']);
    expect(output).toMatch(/^define-enum-migrate: .*\n$/);
    expect(output).toContain(message);
  });

  test('shows progress on a terminal, and erases it', () => {
    const app = createApp('terminal');
    const terminal = 'data:text/javascript,process.stderr.isTTY=true;process.env.TERM="xterm"';
    const { stdout, output } = run(process.execPath, ['--import', terminal, bin], app.directory);
    const shown = output.slice(stdout.length).split('\r\x1b[K');
    expect(shown).toContain('Type-checking the result, pass 1: file 1 of 1');
    expect(shown.at(-1)).toBe('');
  });
});

describe('real projects', () => {
  const migrate = (directory: string): Report =>
    JSON.parse(succeed(bin, ['--write', '--json'], directory));

  /** A digest of the tree that the built meriyah gives for the TypeScript compiler's own source. */
  function parseCompiler(directory: string) {
    const script = `
      const source = fs.readFileSync(process.argv[1], 'utf8');
      const options = { next: true, ranges: true, raw: true, lexical: true, webcompat: true };
      const tree = JSON.stringify(require('./out/meriyah.js').parseScript(source, options));
      const digest = require('node:crypto').createHash('sha256').update(tree).digest('hex');
      console.log(JSON.stringify({ bytes: source.length, digest }));`;
    const compiler = join(testModules, 'typescript/lib/_tsc.js');
    return JSON.parse(succeed(process.execPath, ['--eval', script, compiler], directory));
  }

  test('meriyah converts whole, gains no error, and parses a large file to the same tree', () => {
    const directory = copyRealProject('meriyah', consumer);
    const tsconfig = join(directory, 'tsconfig.json');
    const errors = compile(tsconfig);
    const tree = parseCompiler(directory);
    expect(tree.bytes).toBeGreaterThan(5_000_000);

    const { converted, left } = migrate(directory);
    expect([converted.length, left]).toEqual([20, []]);
    expect(compile(tsconfig)).toEqual(errors);
    expect(readFileSync(join(directory, 'out/token.js'), 'utf8')).toContain('defineEnum');
    expect(parseCompiler(directory)).toEqual(tree);
    expect(migrate(directory)).toMatchObject({ converted: [], left: [], changes: [] });
  });

  test('rxjs converts whole and gains no error', () => {
    const directory = copyRealProject('rxjs', consumer);
    const tsconfig = join(directory, 'tsconfig.json');
    const errors = compile(tsconfig);
    expect(migrate(directory)).toMatchObject({
      converted: [{ name: 'NotificationKind' }],
      left: [],
    });
    expect(compile(tsconfig)).toEqual(errors);
  });
});
