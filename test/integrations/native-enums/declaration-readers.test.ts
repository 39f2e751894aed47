import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createGenerator } from 'ts-json-schema-generator';
import { Application, Comment, ReflectionKind, type ProjectReflection } from 'typedoc';
import { beforeAll, describe, expect, test } from 'vitest';
import { codeBlocks } from './support/page';
import { declare, MEMBERS, PLAIN_STRINGS, subjects, type Kind } from './support/subjects';
import { createWorkspace, type Module } from './support/workspace';

const { add, directory } = createWorkspace();

const [NAMED_DEFINITION = '', TAG_AS_TYPE = ''] = codeBlocks;
const NATIVE = `export enum E {\n/** The first. */\nA = 'red', B = 'green', C = 'blue' }`;
const BRANDED = NAMED_DEFINITION.replace('(EMembers)', "(EMembers, { brand: 'E' })");

const modules: Module[] = [];

/** A declaration of string members, with the values of this kind in their place. */
function moduleOf(declaration: string, kind: Kind = 'string') {
  const swapped = (['A', 'B', 'C'] as const).reduce(
    (text, key) => text.replaceAll(`'${MEMBERS.string[key]}'`, JSON.stringify(MEMBERS[kind][key])),
    declaration,
  );
  const module = add(PLAIN_STRINGS, 'export interface Model { a: E }', swapped);
  modules.push(module);
  return module;
}

const usual = subjects(['string']).map((each) => ({ ...each, ours: moduleOf(declare(each)) }));

const waysRound = (['string', 'numeric'] as const).flatMap((kind) => {
  const native = moduleOf(NATIVE, kind);
  return [
    { kind, native, form: 'plain', name: 'EMembers', ours: moduleOf(NAMED_DEFINITION, kind) },
    { kind, native, form: 'brand', name: 'EMembers', ours: moduleOf(BRANDED, kind) },
    { kind, native, form: 'mirror', name: 'ETag', ours: moduleOf(TAG_AS_TYPE, kind) },
  ];
});

test('the page has the two ways round, and no other code block', () => {
  expect(codeBlocks).toHaveLength(2);
});

describe('ts-json-schema-generator', () => {
  const tsconfig = join(directory, 'generator.json');
  const compilerOptions = { strict: true, module: 'nodenext', lib: ['es2022'], types: [] };
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: [modules[0]!.file] }));

  // With nothing exposed, each type is written in place, whatever its name.
  const schemaOf = ({ file }: Module) =>
    createGenerator({
      path: file,
      tsconfig,
      skipTypeCheck: true,
      expose: 'none',
      topRef: false,
    }).createSchema('Model').properties?.a;

  test.each(usual)('throws on the usual type of a $form enum', ({ ours }) => {
    expect(() => schemaOf(ours)).toThrow('Unhandled error while creating Base Type');
  });

  test.each(waysRound)("gives a native enum's schema for a $form $kind enum", (each) => {
    expect(each.ours.errors()).toEqual([]);
    expect(schemaOf(each.ours)).toEqual(schemaOf(each.native));
    expect(schemaOf(each.native)).toMatchObject({ enum: Object.values(MEMBERS[each.kind]) });
  });
});

describe('typedoc', () => {
  const tagged = moduleOf(declare(PLAIN_STRINGS).replace('export const', '/** @enum */\n$&'));
  let project: ProjectReflection | undefined;

  beforeAll(async () => {
    const entryPoints = modules.map(({ enumFile }) => enumFile);
    const tsconfig = join(directory, 'typedoc.json');
    const compilerOptions = { strict: true, module: 'nodenext', skipLibCheck: true };
    writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: entryPoints }));
    const options = { entryPoints, tsconfig, disableSources: true, readme: 'none' };
    project = await (await Application.bootstrap(options)).convert();
  });

  const exportsOf = ({ enumFile }: Module, name: string) =>
    project?.children
      ?.find((module) => module.name === `${basename(dirname(enumFile))}/enum`)
      ?.children?.filter((child) => child.name === name) ?? [];

  const membersOf = (module: Module, name: string) =>
    exportsOf(module, name)
      .find(({ kind }) => kind === ReflectionKind.Enum)
      ?.children?.map((member) => [
        member.name,
        String(member.type),
        Comment.combineDisplayParts(member.comment?.summary),
      ]);

  test.each([...usual, { form: 'tagged', ours: tagged }])(
    'shows a $form enum as an alias and a variable, with no members',
    ({ ours }) => {
      expect(exportsOf(ours, 'E').map(({ kind, children }) => [kind, children])).toEqual([
        [ReflectionKind.TypeAlias, undefined],
        [ReflectionKind.Variable, undefined],
      ]);
    },
  );

  test.each(waysRound)("shows a native enum's members for a $form $kind enum", (each) => {
    const first = ['A', JSON.stringify(MEMBERS[each.kind].A), 'The first.'];
    expect(membersOf(each.native, 'E')).toContainEqual(first);
    expect(membersOf(each.ours, each.name)).toEqual(membersOf(each.native, 'E'));
  });
});
