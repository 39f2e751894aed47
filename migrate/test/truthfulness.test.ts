import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { transformSync } from '@swc/core';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { succeed } from '../../test/support/project.js';
import { formatReport } from '../src/cli/format-report.js';
import { code, createFixture, outcomes, placesOf } from './support/fixture.js';

const ENUM = 'export enum Level { Low }\n';

describe('the printed diff', () => {
  const FILES = {
    'src/a b.ts': ENUM,
    'src/größe.ts': `\uFEFF${ENUM}`,
    'crlf.ts': 'enum A { X }\r\nexport {};',
    '.real/target.ts': ENUM,
  };

  test.each([
    ['.', '.', []],
    ['src', '.', ['The diff reaches outside this folder, so apply it from ../']],
  ])('from %s applies in %s, and gives what --write gives', (cwd, from, notes) => {
    const [patched, written] = [createFixture(FILES), createFixture(FILES)];
    for (const fixture of [patched, written])
      symlinkSync('.real/target.ts', fixture.path('link.ts'));
    succeed('git', ['init', '--quiet'], patched.directory);
    const report = patched.migrate({ cwd: patched.path(cwd), write: false });
    expect(report.notes.filter((note) => note.includes('diff'))).toEqual(notes);
    patched.write({ 'enums.patch': formatReport(report, { paths: [] }, false) });
    succeed('git', ['apply', patched.path('enums.patch')], patched.path(from));

    expect(written.migrate().changes).toHaveLength(4);
    expect(Object.keys(FILES).map(patched.read)).toEqual(Object.keys(FILES).map(written.read));
  });

  test('leaves out a UTF-16 file, and names it', () => {
    const fixture = createFixture({});
    writeFileSync(fixture.path('wide.ts'), Buffer.from(`\uFEFF${ENUM}`, 'utf16le'));
    expect(fixture.migrate({ write: false })).toMatchObject({
      changes: [{ file: 'wide.ts', diff: '' }],
      notes: expect.arrayContaining([expect.stringMatching(/^wide\.ts .*no text diff/)]),
    });
  });
});

test.each([false, true])(
  'a negative zero, on which compilers differ, leaves its enum (nominal: %s)',
  (nominal) => {
    const fixture = createFixture({
      'main.ts':
        'enum Sign { Zero = -0 }\nenum Product { Zero = 0 * -1 }\nconsole.log(1 / Sign.Zero, 1 / Product.Zero);\n',
    });
    const { left } = fixture.migrateFaithfully({ nominal });
    expect(left.map(({ code }) => code)).toEqual(['negative-zero', 'negative-zero']);
  },
);

test.each([{}, { isolatedModules: true }, { verbatimModuleSyntax: true }])(
  'says that members are no longer inlined just where they were, with %j',
  (options) => {
    const fixture = createFixture(
      { 'main.ts': 'export const enum Level { Low = 7 }\nconsole.log(Level.Low);\n' },
      options,
    );
    fixture.observe();
    const wasInlined = fixture.read('out/main.js').includes('console.log(7');
    expect(fixture.migrate().converted[0]?.notes.join().includes('no longer inlined')).toBe(
      wasInlined,
    );
  },
);

test('the note on decorator metadata agrees with tsc, transpileModule and SWC', () => {
  const options = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const fixture = createFixture(
    {
      'main.ts': code`
        enum Role { Admin = 'admin' }
        const show = (type: unknown) => console.log('Admin' in (type as object) ? 'the enum object' : (type as { name: string }).name);
        Object.assign(Reflect, { metadata: (_: string, type: unknown) => () => show(type) });
        const mark = (...target: unknown[]) => {};
        export class User { @mark role!: Role }
      `,
    },
    options,
  );
  function recorded() {
    const source = readFileSync(fixture.path('main.ts'), 'utf8');
    const compilerOptions = {
      ...options,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ES2022,
    };
    const jsc = {
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true },
    } as const;
    const evaluate = (script: string) =>
      succeed(process.execPath, ['--input-type=module', '--eval', script], fixture.directory);
    return [
      fixture.observe().output,
      evaluate(ts.transpileModule(source, { compilerOptions }).outputText),
      evaluate(transformSync(source, { jsc }).code),
    ].map((line) => line.trim());
  }

  expect(recorded()).toEqual(['String', 'String', 'String']);
  const [note] = fixture.migrate().converted[0]!.notes;
  const [tsc, transpiled, swc] = recorded();
  expect(tsc).toBe('String');
  expect(note).toContain(`transpileModule now records ${transpiled}, and SWC ${swc}.`);
});

describe("Nest's CLI plugins", () => {
  const withPlugin = (plugin: unknown, name: string, body: string) =>
    createFixture(
      {
        'nest-cli.json': { compilerOptions: { plugins: [plugin] } },
        'role.ts': "export enum Role { A = 'a', B = 'b' }\n",
        'decorators.d.ts': ['ApiProperty', 'Field', 'ObjectType']
          .map((each) => `declare function ${each}(...all: unknown[]): any;`)
          .join('\n'),
        [name]: `import { Role } from './role.js';\n@ObjectType() export class User {\n${body}\n}\n`,
      },
      { experimentalDecorators: true },
    );

  test.each([
    ['@nestjs/swagger', 'user.dto.ts', 'role!: Role;', 'plain', 'generated-schema'],
    ['@nestjs/swagger', 'user.dto.ts', 'role = Role.A;', 'generated-schema', 'generated-schema'],
    [
      '@nestjs/swagger',
      'user.dto.ts',
      '@ApiProperty({ enum: Role }) role!: Role;',
      'plain',
      'mirror',
    ],
    [
      '@nestjs/swagger',
      'user.dto.ts',
      '@ApiProperty({ enum: Role }) role!: Role | null;',
      'plain',
      'generated-schema',
    ],
    ['@nestjs/swagger', 'user.ts', 'role = Role.A;', 'plain', 'mirror'],
    [
      { name: '@nestjs/swagger', options: { dtoFileNameSuffix: ['.view.ts'] } },
      'user.view.ts',
      'roles?: Role[];',
      'plain',
      'generated-schema',
    ],
    [
      '@nestjs/graphql',
      'user.model.ts',
      '@Field() role!: Role;',
      'generated-schema',
      'generated-schema',
    ],
    ['@nestjs/graphql', 'user.model.ts', '@Field(() => Role) role!: Role;', 'plain', 'mirror'],
  ])('%j in %s with %s gives %s, and with --nominal %s', (plugin, name, body, plain, nominal) => {
    const fixture = withPlugin(plugin, name, body);
    expect(outcomes(fixture.migrate({ write: false }))).toEqual({ Role: plain });
    const report = fixture.migrate({ nominal: true });
    expect(outcomes(report)).toEqual({ Role: nominal });
    expect(placesOf(report)).toEqual(nominal === 'mirror' ? [] : [`${name}:3 generated-schema`]);
  });

  test.each([
    ['role!: Role;', 'generated-schema'],
    ["@ApiProperty() @IsIn(['a']) role!: Role;", 'plain'],
  ])('version 11 of the Swagger plugin, with %s, gives %s', (body, outcome) => {
    const fixture = withPlugin('@nestjs/swagger', 'user.dto.ts', body);
    fixture.write({ 'node_modules/@nestjs/swagger/package.json': { version: '11.1.0' } });
    expect(outcomes(fixture.migrate())).toEqual({ Role: outcome });
  });

  test('a change of order in the Swagger document is noted', () => {
    const { converted } = withPlugin('@nestjs/swagger', 'user.dto.ts', 'role!: Role;').migrate();
    expect(converted[0]?.notes).toEqual([expect.stringContaining('another order')]);
  });
});
