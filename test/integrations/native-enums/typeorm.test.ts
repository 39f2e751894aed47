import { DataSource } from 'typeorm';
import { PGliteDriver } from 'typeorm-pglite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { lineFor, newLine } from './support/page';
import { ALL_KINDS, PLAIN_LIST, subjects, valuesOf } from './support/subjects';
import { createWorkspace, type Module } from './support/workspace';

const { add, compare } = createWorkspace();
const place = 'TypeORM 1.1';

const entity = (line: string) => `
  import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
  @Entity('row') export class Row {
    @PrimaryGeneratedColumn() id!: number;
    ${line} a!: E;
  }`;

const { driver } = new PGliteDriver();
const opened: DataSource[] = [];

/** Every source reaches the same embedded database. */
async function connect(...modules: Module[]) {
  const entities = modules.map((module) => module.load().Row);
  const source = await new DataSource({ type: 'postgres', driver, entities }).initialize();
  opened.push(source);
  return source;
}

beforeAll(() => connect());
afterAll(() => opened[0]?.destroy());

const pairs = compare(subjects(ALL_KINDS), (subject) => entity(lineFor(place, subject)));

test.each(pairs)(
  "a $form $kind enum uses a native one's table, with no migration",
  async (pair) => {
    const native = await connect(pair.native);
    await native.synchronize(true);
    await native.getRepository('row').insert(valuesOf(pair).map((a) => ({ a })));

    const ours = await connect(pair.ours);
    expect(pair.ours.errors()).toEqual([]);
    expect((await ours.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
    expect(ours.getMetadata('row').findColumnWithPropertyName('a')?.enum).toEqual(valuesOf(pair));

    const rows = ours.getRepository('row');
    const stored = await rows.find({ order: { a: 'ASC' } });
    expect(stored.map(({ a }) => a)).toEqual(valuesOf(pair));
    await expect(rows.insert({ a: 'A' })).rejects.toThrow('invalid input value for enum');
  },
);

const list = add(PLAIN_LIST, entity(newLine(place)));
test('a list of numbers, passed whole, has no labels', async () => {
  const source = await connect(list);
  expect(source.getMetadata('row').findColumnWithPropertyName('a')?.enum).toEqual([]);
});
