import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { root, succeed } from '../../test/support/project.js';
import { TRUSTED_CALLS } from '../src/analysis/idioms/library-call.js';
import { createFixture, outcomes } from './support/fixture.js';

const INSTALLED = join(root, 'test/integrations/node_modules');

const accepted = (check: string) =>
  `Promise.all([0, 5, 'b', 1, 'values'].map(async (input) => ${check}))`;
const onClass = (decorator: string, read: string) =>
  `(() => { class Card { rank() {} } ${decorator}(Card.prototype, 'rank', Object.getOwnPropertyDescriptor(Card.prototype, 'rank')); return ${read}; })()`;
const described = (option: string, read: string) => onClass(`lib.NAME({ ${option}enum: E })`, read);

/** For each library, code that shows what a call makes of `E`. */
const SAMPLES: Record<string, (name: string) => string> = {
  zod: () => accepted('lib.NAME(E).safeParse(input).success'),
  valibot: () => accepted('lib.is(lib.NAME(E), input)'),
  '@sinclair/typebox': () => 'lib.Type.Enum(E)',
  typebox: () => 'lib.Type.Enum(E)',
  mongoose: () =>
    accepted(
      `new (lib.model('Card' + input, new lib.Schema({ rank: { type: Number, enum: E } })))({ rank: input }).validate().then(() => true, () => false)`,
    ),
  typeorm: () =>
    `Promise.all([${['enum', 'simple-enum'].map(
      (type) => `(async () => {
      class Card {}
      lib.PrimaryColumn('int')(Card.prototype, 'id');
      lib.NAME({ type: '${type}', enum: E })(Card.prototype, 'rank');
      lib.Entity()(Card);
      const source = new lib.DataSource({ type: 'postgres', driver: {}, entities: [Card] });
      await source.buildMetadatas();
      return source.getMetadata(Card).columns[1].enum;
    })()`,
    )}])`,
  'class-validator': () =>
    accepted(
      `(() => { class Card { rank = input; } lib.IsEnum(E)(Card.prototype, 'rank'); return lib.validateSync(new Card()).length; })()`,
    ),
  '@nestjs/common': () =>
    `Promise.all([0, '0', 5, 'b', 'Low', 'values'].map((input) => new lib.ParseEnumPipe(E).transform(input, {}).catch(() => 'refused')))`,
  '@nestjs/swagger': (name) =>
    name.startsWith('ApiProperty')
      ? described(
          '',
          "Reflect.getMetadata('swagger/apiModelProperties', Card.prototype, 'rank').enum",
        )
      : described(
          "name: 'rank', ",
          "Reflect.getMetadata('swagger/apiParameters', Card.prototype.rank)",
        ),
  '@nestjs/graphql': () => `(async () => {
    class Card {}
    class Cards { card() {} }
    lib.registerEnumType(E, { name: 'E' });
    lib.Field(() => [E])(Card.prototype, 'ranks');
    lib.ObjectType()(Card);
    lib.Query(() => Card)(Cards.prototype, 'card', Object.getOwnPropertyDescriptor(Cards.prototype, 'card'));
    lib.Resolver()(Cards);
    const { NestFactory } = await import('@nestjs/core');
    const app = await NestFactory.createApplicationContext(lib.GraphQLSchemaBuilderModule, { logger: false });
    const schema = await app.get(lib.GraphQLSchemaFactory).create([Cards]);
    return schema.getType('E').getValues().map(({ name, value }) => [name, value]);
  })()`,
};

/** Each release of each library, with a sample for each name that is trusted in it. */
const RUNS = new Map<string, Set<string>>();
for (const { library, releases, names } of TRUSTED_CALLS) {
  for (const run of releases.map((release) => `${library} ${release}`)) {
    const samples = names.map((name) => SAMPLES[library]!(name).replaceAll('NAME', name));
    RUNS.set(run, new Set([...(RUNS.get(run) ?? []), ...samples]));
  }
}

test('each trusted call does with a converted enum what it did, in each trusted release', () => {
  const fixture = createFixture({});
  const runs = [...RUNS].map(([run, samples], index) => {
    const [library, release] = run.split(' ') as [string, string];
    const folder = join(INSTALLED, run === 'zod 3' ? 'zod3' : library);
    const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    expect(version.startsWith(`${release}.`), run).toBe(true);
    fixture.link({ [library]: folder }, `${index}/`);
    fixture.write({
      [`${index}/e.ts`]: 'export enum E { Low, High = 5 }\n',
      [`${index}/use.js`]: `import * as lib from '${library}';\nimport { E } from './e.js';
        console.log('${run}', JSON.stringify(await Promise.all([${[...samples]}])));`,
    });
    return `${index}/use.js`;
  });
  fixture.link({ '@nestjs/core': join(INSTALLED, '@nestjs/core') });
  fixture.write({ 'main.js': runs.map((file) => `await import('./${file}');`).join('\n') });
  function observe() {
    const entryPoints = runs.map((file) => fixture.path(file.replace('use.js', 'e.ts')));
    buildSync({ entryPoints, outdir: fixture.directory, outbase: fixture.directory });
    return succeed(process.execPath, ['main.js'], fixture.directory);
  }

  const before = observe();
  expect(before).toContain('zod 3 [[true,true,false,false,false]]');
  expect(fixture.migrate().left).toEqual([]);
  expect(observe()).toBe(before);
});

test('a numeric enum is left where its object is read back from a schema', () => {
  const fixture = createFixture({
    'schemas.ts': `import * as v from 'valibot';
      import { z } from 'zod';
      enum Excluded { A, B }
      enum Listed { A, B }
      enum Named { A, B }
      enum Text { A = 'a', B = 'b' }
      export const card = z.object({ rank: z.enum(Excluded), text: z.enum(Text) });
      export const listed = v.enum(Listed);
      export const named = z.enum(Named);`,
    'main.ts': `import { card, listed, named } from './schemas.js';
      console.log(card.shape.rank.exclude(['A']).options, card.shape.text.exclude(['A']).options);
      console.log(Object.keys(listed.enum), named.enum.B, named.extract(['A']).options);`,
  });
  fixture.link({ zod: join(INSTALLED, 'zod'), valibot: join(INSTALLED, 'valibot') });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({
    Excluded: 'reverse-mappings',
    Listed: 'reverse-mappings',
    Named: 'plain',
    Text: 'plain',
  });
});

test('a numeric enum is left where its schema is written as JSON', () => {
  const fixture = createFixture({
    'main.ts': `import * as v from 'valibot';
      enum Whole { A }
      enum Nested { A }
      enum Parsed { A }
      enum Text { A = 'a' }
      const form = v.object({ rows: v.array(v.object({ rank: v.optional(v.enum(Nested)) })) });
      console.log(JSON.stringify(v.enum(Whole)), JSON.stringify({ form }, null, 2));
      console.log(JSON.stringify(v.safeParse(v.enum(Parsed), 0)), JSON.stringify(v.enum(Text)));`,
  });
  fixture.link({ valibot: join(INSTALLED, 'valibot') });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({
    Whole: 'reverse-mappings',
    Nested: 'reverse-mappings',
    Parsed: 'plain',
    Text: 'plain',
  });
});

test.each([
  ['A', 'Object.keys((z.enum(E) as any).enum)', 'reverse-mappings'],
  ['A', 'Object.values<any>({ e: z.enum(E) }).map((each) => each.enum)', 'unchecked-use'],
  ['A', '[z.enum(E)].map((each: z.ZodEnum) => each.def.entries)', 'unchecked-use'],
  ['A', '[z.enum(E)].map(({ enum: all }) => all)', 'reverse-mappings'],
  ['A', "z.enum(E).options, z.enum(['a']).enum, { enum: [1] }.enum", 'plain'],
  ["A = 'a'", "Object.assign(z.enum(E).enum, { B: 'b' })", 'mutated'],
])('with the member %s, a schema that is read as in %s gives %s', (member, use, outcome) => {
  const fixture = createFixture({
    'main.ts': `import { z } from 'zod';\nenum E { ${member} }\nconsole.log(${use});\n`,
  });
  fixture.link({ zod: join(INSTALLED, 'zod') });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ E: outcome });
});

test.each([
  ['mongoose', '9.0.0', 'new lib.Schema({ role: { type: String, enum: E } })'],
  ['mongoose', '8.0.0', 'new lib.Schema({ role: { type: Number, enum: E } })'],
  ['@nestjs/common', '10.4.0', 'new lib.ParseEnumPipe(E)'],
  ['zod', '4.0.0', "lib.enum(['a'], E)"],
  ['typeorm', '1.0.0', "lib.Column({ type: 'set', enum: E })"],
])('a numeric enum is left for %s %s in %s', (library, version, call) => {
  const fixture = createFixture({
    [`node_modules/${library}/package.json`]: { version },
    'main.ts': `import * as lib from '${library}';\nenum E { A }\n${call};\n`,
  });
  expect(outcomes(fixture.migrate())).toEqual({ E: 'reverse-mappings' });
});

test('names an untested release as the cause, and --all converts beside its plugin', () => {
  const fixture = createFixture(
    {
      'nest-cli.json': { compilerOptions: { plugins: ['@nestjs/swagger'] } },
      'node_modules/@nestjs/swagger/package.json': { version: '11.1.0' },
      'card.dto.ts': `import { ApiProperty } from '@nestjs/swagger';
        export enum Rank { Low }
        export class Card { @ApiProperty({ enum: Rank }) rank!: Rank; }`,
    },
    { experimentalDecorators: true },
  );
  expect(fixture.migrate().left).toMatchObject([
    { reason: expect.stringContaining('@nestjs/swagger 11.1.0'), convertsWithAll: true },
  ]);
  expect(outcomes(fixture.migrate({ all: true }))).toEqual({ Rank: 'object' });
});
