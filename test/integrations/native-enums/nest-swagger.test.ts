import { generateSchema } from '@nestjs/swagger';
import { before } from '@nestjs/swagger/plugin';
import { describe, expect, test } from 'vitest';
import { lineFor, newLine, oldLine } from './support/page';
import {
  ALL_KINDS,
  declare,
  NAMED_KINDS,
  PLAIN_LIST,
  subjects,
  valuesOf,
  type Subject,
} from './support/subjects';
import { createWorkspace, type Module } from './support/workspace';

const { add, compare, program } = createWorkspace({ strictPropertyInitialization: false });

const dto = (property: string) => `
  import { ApiProperty } from '@nestjs/swagger';
  export class Dto { ${property} }`;

const propertyOf = ({ Dto }: { Dto: new () => object }) =>
  generateSchema(Dto).schemas.Dto?.properties?.a;

const withoutPlugin = (module: Module) => propertyOf(module.load());
const withPlugin = (module: Module) => propertyOf(module.load({ before: [before({}, program())] }));

describe.each([
  { place: 'Swagger', generate: withoutPlugin, kinds: ALL_KINDS },
  { place: "Swagger's CLI plugin", generate: withPlugin, kinds: NAMED_KINDS },
])('$place', ({ place, generate, kinds }) => {
  const pairs = compare(subjects(kinds), (subject) => dto(lineFor(place, subject)));

  test.each(pairs)('a $form $kind enum is described as a native one', (pair) => {
    expect(pair.ours.errors()).toEqual([]);
    expect(generate(pair.native)).toMatchObject({ enum: valuesOf(pair) });
    expect(generate(pair.ours)).toEqual(generate(pair.native));
  });
});

const list = add(PLAIN_LIST, dto(newLine('Swagger')));
test('a list of numbers, passed whole, is described as empty', () => {
  expect(withoutPlugin(list)).toEqual({ type: 'number', enum: [] });
});

describe('the plugin, with no decorator', () => {
  const pairs = compare(subjects(NAMED_KINDS), () => dto(oldLine("Swagger's CLI plugin")));
  const isListed = ({ form, kind }: Subject) => form === 'plain' && kind !== 'mixed';

  test.each(pairs.filter(isListed))("lists a plain $kind enum in the compiler's order", (pair) => {
    const inCompilersOrder = pair.kind === 'numeric' ? [0, 1, 2] : valuesOf(pair);
    expect(withPlugin(pair.ours)).toEqual({ ...withPlugin(pair.native), enum: inCompilersOrder });
  });

  test.each(pairs.filter((pair) => !isListed(pair)))('loses a $form $kind enum', ({ ours }) => {
    expect(withPlugin(ours)).toEqual({ type: 'object' });
  });
});

describe("the plugin, with a mirror's tag", () => {
  const mirror: Subject = { form: 'mirror', kind: 'string' };
  const unexported = declare(mirror).replace('export declare', 'declare');
  const nullable = dto('@ApiProperty({ enum: E, nullable: true }) a: E | null');
  const oneMember = dto('@ApiProperty({ enum: [E.A] }) a: typeof E.A');

  const pairs = compare(subjects(['string', 'numeric']), () => nullable);
  test.each(pairs)('a nullable $form $kind enum is described as a native one', (pair) => {
    expect(withPlugin(pair.ours)).toEqual(withPlugin(pair.native));
  });

  test.each([
    ['a nullable property, if it is not exported', add(mirror, nullable, unexported)],
    ["one member's type, if it is not exported", add(mirror, oneMember, unexported)],
  ])('throws for %s', (_, module) => {
    expect(() => withPlugin(module)).toThrow('ETag is not defined');
  });

  const exported = add(mirror, oneMember);
  test("throws for one member's type, if it is exported", () => {
    expect(() => withPlugin(exported)).toThrow("reading 'A'");
  });

  const asType = declare(mirror).replace('EnumValue<typeof E>', 'ETag');
  const typedAsTag = add(mirror, dto('a: E'), asType);
  test('looks for the tag at run time if it is the type', () => {
    expect(() => withPlugin(typedAsTag)).toThrow('(property key: "a")');
  });
});
