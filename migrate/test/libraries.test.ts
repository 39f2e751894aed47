import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../test/support/project.js';
import { code, createFixture, outcomes } from './support/fixture.js';

const RANK = 'export enum Rank { Low, High = 5 }\n';

/** A program that has the libraries of the integration tests installed. */
function withLibraries(main: string, names: string[]) {
  const fixture = createFixture(
    { 'rank.ts': RANK, 'main.ts': `import { Rank } from './rank.js';\n${main}` },
    { experimentalDecorators: true, lib: ['esnext'] },
  );
  fixture.link(
    Object.fromEntries(
      names.map((name) => [name, join(root, 'test/integrations/node_modules', name)]),
    ),
  );
  return fixture;
}

test('zod, valibot, TypeBox and Mongoose are given the members, and accept what they did', () => {
  const fixture = withLibraries(
    code`
      import { Type } from '@sinclair/typebox';
      import mongoose from 'mongoose';
      import { enum_ as oneOf, is } from 'valibot';
      import { z } from 'zod';
      import * as old from 'zod/v3';
      const Card = mongoose.model('Card', new mongoose.Schema({ rank: { type: Number, enum: Rank } }));
      for (const input of [0, 5, 1, 'Low']) {
        console.log(z.enum(Rank).safeParse(input).success, old.nativeEnum(Rank).safeParse(input).success);
        console.log(is(oneOf(Rank), input), await new Card({ rank: input }).validate().then(() => true, () => false));
      }
      console.log(JSON.stringify(Type.Enum(Rank)));
    `,
    ['@sinclair/typebox', 'mongoose', 'valibot', 'zod'],
  );
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Rank: 'plain' });
  expect(fixture.read('main.ts').match(/Rank\.members/g)).toHaveLength(5);
});

test("class-validator's line stays, and the note on names is true", () => {
  const main = code`
    import { IsEnum, validateSync } from 'class-validator';
    class Card { @IsEnum(Rank) rank: unknown }
    console.log([0, 5, 1, 'Low'].map((rank) => validateSync(Object.assign(new Card(), { rank })).length === 0));
  `;
  const fixture = withLibraries(main, ['class-validator']);
  expect(fixture.observe().output).toBe('[ true, true, false, true ]\n');
  expect(fixture.migrate()).toMatchObject({
    converted: [{ notes: [expect.stringContaining("also accepted a member's name")] }],
    changes: [{ file: 'rank.ts' }],
  });
  expect(fixture.observe()).toEqual({ errors: [], output: '[ true, true, false, false ]\n' });
});

test("TypeORM's and Swagger's lines stay, and describe the same", () => {
  const fixture = withLibraries(
    code`
      import { ApiProperty } from '@nestjs/swagger';
      import { Column, DataSource, Entity, PrimaryColumn } from 'typeorm';
      @Entity() class Card {
        @PrimaryColumn('int') id!: number;
        @ApiProperty({ enum: Rank }) @Column({ type: 'enum', enum: Rank }) rank!: Rank;
      }
      const source = new DataSource({ type: 'postgres', driver: {}, entities: [Card] });
      await (source as any).buildMetadatas();
      console.log(source.getMetadata(Card).columns[1]?.enum);
      console.log((Reflect as any).getMetadata('swagger/apiModelProperties', Card.prototype, 'rank').enum);
    `,
    ['@nestjs/swagger', 'typeorm'],
  );
  expect(fixture.migrateFaithfully().changes).toMatchObject([{ file: 'rank.ts' }]);
  expect(fixture.observe().output).toBe('[ 0, 5 ]\n[ 0, 5 ]\n');
});

test.each([
  ['', 'Role'],
  ['export const thunk = () => Role;', 'Role.members'],
])("Nest's GraphQL is given the same object everywhere, beside %j", (other, expected) => {
  const fixture = createFixture(
    {
      'main.ts': `import { Field, registerEnumType } from '@nestjs/graphql';\nenum Role { A = 'a' }\n${other}\nregisterEnumType(Role, {});\nclass User { @Field(() => [Role]) roles = []; }\n`,
    },
    { experimentalDecorators: true },
  );
  fixture.write({ 'node_modules/@nestjs/graphql/package.json': { version: '14.2.2' } });
  fixture.migrate();
  expect(fixture.read('main.ts')).toContain(
    `registerEnumType(${expected}, {});\nclass User { @Field(() => [${expected}])`,
  );
});

test('a function that only shares a name with a known one is not trusted', () => {
  const fixture = createFixture({
    'zod.ts': 'export const z = { enum: Object.keys };\n',
    'main.ts': `import { z } from './zod.js';\n${RANK}console.log(z.enum(Rank));\n`,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Rank: 'reverse-mappings' });
});
