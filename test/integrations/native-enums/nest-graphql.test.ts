import 'reflect-metadata';
import { createRequire } from 'node:module';
import { NestFactory } from '@nestjs/core';
import {
  GraphQLSchemaBuilderModule,
  GraphQLSchemaFactory,
  TypeMetadataStorage,
} from '@nestjs/graphql';
import { before } from '@nestjs/graphql/plugin';
import { describe, expect, test } from 'vitest';
import { lineFor, oldLine } from './support/page';
import { NAMED_KINDS, subjects, valuesOf, type Subject } from './support/subjects';
import { createWorkspace, type Module } from './support/workspace';

// vitest would load the ES module build, which refuses a schema that Nest's copy made.
const { graphql, printSchema }: typeof import('graphql') = createRequire(import.meta.url)(
  'graphql',
);

const { compare, program } = createWorkspace({ strictPropertyInitialization: false });

const model = (subject: Subject, field: string) => `
  import { Field, ObjectType, Query, registerEnumType, Resolver } from '@nestjs/graphql';
  ${lineFor('A GraphQL type', subject)};
  @ObjectType() class Model { ${field} }
  @Resolver() export class Models { @Query(() => [Model]) models() {} }`;

async function schemaOf(module: Module, plugin: boolean) {
  TypeMetadataStorage.clear();
  const { Models } = module.load({ before: plugin ? [before({}, program())] : [] });
  const app = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, {
    logger: false,
  });
  return app
    .get(GraphQLSchemaFactory)
    .create([Models])
    .finally(() => app.close());
}

describe.each([
  { place: 'A GraphQL field', plugin: false },
  { place: "GraphQL's CLI plugin", plugin: true },
])('$place', ({ place, plugin }) => {
  const pairs = compare(subjects(NAMED_KINDS), (each) => model(each, lineFor(place, each)));

  // A module registers its types once, when it is loaded.
  const nativeSchemas = new Map<Module, string>();

  test.each(pairs)("a $form $kind enum gives a native one's schema, and its keys", async (pair) => {
    if (!nativeSchemas.has(pair.native)) {
      nativeSchemas.set(pair.native, printSchema(await schemaOf(pair.native, plugin)));
    }
    const schema = await schemaOf(pair.ours, plugin);
    expect(pair.ours.errors()).toEqual([]);
    expect(printSchema(schema)).toBe(nativeSchemas.get(pair.native));

    const rootValue = { models: valuesOf(pair).map((a) => ({ a })) };
    expect(await graphql({ schema, rootValue, source: '{ models { a } }' })).toEqual({
      data: { models: [{ a: 'A' }, { a: 'B' }, { a: 'C' }] },
    });
  });
});

const bare = compare(subjects(NAMED_KINDS), (each) => model(each, oldLine("GraphQL's CLI plugin")));
test.each(bare)('the plugin cannot type a bare field of a $form $kind enum', async ({ ours }) => {
  await expect(schemaOf(ours, true)).rejects.toThrow('Cannot determine a GraphQL output type');
});
