import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createProject, root } from '../support/project';
import { compilers } from './compilers';

const DECLARED = `
import { defineEnum, defineVariants } from 'define-enum';
enum Native { Low, High }
interface Point { x: number; y: number }
declare const point: Point, loose: any, records: Record<string, number>[], either: string[] | { a: 1 };
declare function load<Result extends object>(): Result;
const Color = defineEnum(['red']);`;

/** Arguments that are no enum of ours. */
const OTHERS = [
  'Native',
  'point',
  'loose',
  'either',
  'records',
  'records[0]!',
  "'text'",
  '{}',
  '{ members: { a: 1 }, twice: (n: number) => n }',
  'new Map()',
  'load()',
  'Color.members',
  '{ ...Color }',
  'defineVariants({ None: null })',
  'records.reduce((all, each) => ({ ...all, ...each }), {})',
  "Object.fromEntries([['a', 1]])",
];

const usesOf = (method) => [
  ...OTHERS.map((argument) => `${method}(${argument})`),
  `${method}<number>(loose)`,
  `records.map(${method})`,
  `<Given extends object>(given: Given) => ${method}(given)`,
  `<Item>(given: Record<string, Item>) => ${method}(given)`,
];

const OTHER_USES =
  DECLARED +
  ['Object.values', 'Object.entries']
    .flatMap(usesOf)
    .map((use, index) => `\nexport const use${index} = ${use};`)
    .join('');

const project = createProject();

beforeAll(() => {
  project.installPacked();
  const copy = (from, to) =>
    cpSync(join(root, from), join(project.directory, to), { recursive: true });
  copy('node_modules/expect-type', 'node_modules/expect-type');
  copy('test-d/globals', 'esm');
  copy('test-d/globals', 'cjs');
  project.write({
    'cjs/package.json': { type: 'commonjs' },
    'others.ts': OTHER_USES,
    'opt-in.ts': "import 'define-enum/globals';",
  });
});
afterAll(project.remove);

describe.each(compilers)('TypeScript $version', ({ version, compile }) => {
  it('types the values and entries of enums, in both module formats at once', () => {
    expect(compile(project, ['esm', 'cjs'], { noEmit: true })).toBe('');
  });

  it('infers for everything else what it did without the overloads', () => {
    const [before, after] = [[], ['opt-in.ts']].map((more) => {
      const options = { declaration: true, rootDir: '.', outDir: 'out', skipLibCheck: true };
      expect(compile(project, ['others.ts', ...more], options)).toBe('');
      return readFileSync(join(project.directory, 'out/others.d.ts'), 'utf8');
    });
    expect(after).toBe(before);
  });

  if (version === '5.9') {
    it('finds every entry under node10 resolution', () => {
      const options = { module: 'commonjs', moduleResolution: 'node10', noEmit: true };
      expect(compile(project, ['cjs'], options)).toBe('');
    });
  }
});
