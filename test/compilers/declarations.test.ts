import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { programsOn } from '../support/examples';
import { createProject, succeed } from '../support/project';
import { compilers } from './compilers';

const LIBRARY = `
import * as lib from 'define-enum';
import { defineEnum, mirror, type EnumValue } from 'define-enum';

export const Status = defineEnum(['draft', 'live']);
export const Color = defineEnum({ /** Stop. */ Red: 'red', Green: 'green' }, { brand: 'Color' });
export type Color = EnumValue<typeof Color>;
export const Country = defineEnum({ Germany: { value: 'DE', dial: 49 }, Kosovo: {} }, { lookups: ['dial'] });
declare enum SuitTag { Hearts = 'h', Spades = 's' }
export const Suit = defineEnum(mirror<typeof SuitTag>({ Hearts: 'h', Spades: 's' }));
export declare const enum LevelTag { Low = 1, High = 2 }
export const Level = defineEnum(
  mirror<typeof LevelTag, { label: string }>({ Low: { value: 1, label: 'low' }, High: { value: 2, label: 'high' } }),
  { lookups: ['label'] },
);
export const { entries: levels } = Level;
export const Low = lib.omitMembers(Level, ['High']);

// Whatever the compiler infers from an enum must be nameable too.
export const favourite = Color.Red;
export const { has, parse, parseOr, safeParse, values, members, entryOf } = Color;
export const { entries, byDial, byValue, fromKey } = Country;
export const schema = Color['~standard'];
export const failure = (input: unknown) => {
  const result = Color.safeParse(input);
  return result.success ? undefined : { result, error: result.error };
};
export const known = ['a'].filter(defineEnum(['a'] as string[]).has);
export const Lenient = defineEnum(Color, { ignoreCase: true, message: (issue) => \`\${issue.enumName}\` });
export const Warm = lib.pickMembers(Color, ['Red']);
export const More = lib.extendEnum(Status, ['archived']);
export const Ink = lib.withProps(Color, { Red: { code: 1 }, Green: { code: 2 } }, { lookups: ['code'] });
export const Open = lib.openEnum(Color);
export const stranger = Open.parse('teal');
export const hex = lib.enumMap(Color, { Red: 1, Green: 2 });
export const none = lib.enumSet(Color);
export const Access = lib.defineFlags(['Read', 'Write'], { brand: 'Access' });
export const Fill = lib.defineVariants({ Solid: Color, None: null });
export const blank = Fill.None();
export * from './small.js';
`;

/** It does not import the full entry, so its declarations can name nothing from there. */
const SMALL = `
import { defineEnum, mirror } from 'define-enum/mini';

export const Tint = defineEnum({ Red: 'red' }, { brand: 'Color' });
export const tint = Tint.Red;
export const { has: isTint, parseOr: tintOr, byValue: tintKey, members: tints } = Tint;
export const copy = { ...Tint };
declare enum RankTag { Low = 1 }
export const Rank = defineEnum(mirror<typeof RankTag>({ Low: 1 }));
`;

const CONSUMER = `
import { pickMembers } from 'define-enum';
import { Access, blank, byDial, Color, Country, Fill, Ink, Level, Status, Suit, Tint, Warm } from 'library';

const paint = (color: Color): 'red' | 'green' => color;
// @ts-expect-error the brand survives
paint('red');
paint(Tint.parse('red'));
// @ts-expect-error and so does the mirror
export const suit: typeof Suit.Hearts = 'h';
// @ts-expect-error and a mirror with rows
export const level: typeof Level.Low = 2;
export const label: string = Level.entryOf(Level.High).label;
const status: readonly ['draft', 'live'] = Status.values;
const keys: ['Germany', 'Germany', 'Green'] = [Country.byDial(49), byDial(49), Ink.byCode(2)];
export const Cool = pickMembers(Color, ['Green']);
export const line: string = [paint(Warm.Red), status, keys, Access.format(Access.Write), Fill.has(blank)].join();
`;

const project = createProject();

beforeAll(() => {
  project.installPacked();
  project.write({
    'library/index.ts': LIBRARY,
    'library/small.ts': SMALL,
    'consumer/index.ts': CONSUMER,
    'isolated/index.ts': programsOn('docs/types.md').find((code) => code.includes(': Enum<')),
    'isolated/mirror.ts': programsOn('docs/branded.md').find((code) => code.includes(': Enum<')),
    'mirror/role.ts': programsOn('docs/branded.md')[0],
    'mirror/status.ts': programsOn('docs/branded.md')[1],
    'mirror/read.ts': `import { Role } from './role.js'; import { Status } from './status.js';
      export const { byCode } = Status;
      export const read = (x: unknown) => [Role.parse(x), Status.entryOf(Status.parse(x))];`,
    'main.js': "console.log((await import('./out/index.js')).line);",
    'node_modules/library/package.json': { name: 'library', type: 'module', exports: './index.js' },
  });
});
afterAll(project.remove);

describe.each(compilers)('TypeScript $version', ({ version, compile, strictest }) => {
  const emit = (rootDir, outDir, more) =>
    compile(project, [rootDir], {
      ...strictest,
      declaration: true,
      skipLibCheck: true,
      rootDir,
      outDir,
      ...more,
    });

  it('emits declarations that a second package can use', () => {
    expect(emit('library', 'node_modules/library')).toBe('');
    for (const name of ['index.d.ts', 'small.d.ts']) {
      const emitted = readFileSync(join(project.directory, 'node_modules/library', name), 'utf8');
      expect(emitted).not.toMatch(/\bany\b/);
    }
    // This also checks the library's declarations, and ours, under the same settings.
    expect(emit('consumer', 'out', { skipLibCheck: false })).toBe('');
    expect(succeed('node', ['main.js'], project.directory)).toBe(
      'red,draft,live,Germany,Germany,Green,Write,true\n',
    );
  });

  it("emits what another file infers from the docs' mirrors", () => {
    expect(emit('mirror', 'mirror-out')).toBe('');
  });

  if (version !== '5.4') {
    it("accepts the docs' pattern under isolatedDeclarations", () => {
      expect(emit('isolated', 'isolated-out', { isolatedDeclarations: true })).toBe('');
    });
  }
});
