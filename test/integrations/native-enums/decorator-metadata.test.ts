import 'reflect-metadata';
import swc from '@swc/wasm';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { rowsUnder } from './support/page';
import { declare, NAMED_KINDS, OUR_FORMS, subjects } from './support/subjects';
import { createWorkspace, OPTIONS, type Module } from './support/workspace';

const { add } = createWorkspace();

const DECORATED = `
  const decorator: PropertyDecorator = () => {};
  export class Model { @decorator a!: E }
  export const subject = E;`;

const transpileModule = (source: string) =>
  ts.transpile(source, { ...OPTIONS, module: ts.ModuleKind.ESNext });

const transformWithSwc = (source: string) =>
  swc.transformSync(source, {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true },
    },
  }).code;

const loaders: Record<string, (module: Module) => ReturnType<Module['load']>> = {
  tsc: (module) => module.load(),
  transpileModule: (module) => module.loadWith(transpileModule),
  SWC: (module) => module.loadWith(transformWithSwc),
};

const PRIMITIVES = { string: String, numeric: Number, mixed: Object, list: Number };

describe.each(rowsUnder('With ours'))('%s, for an enum %s', (compiler, where, native, ours) => {
  const cases = subjects(NAMED_KINDS, ['native', ...OUR_FORMS]).map((subject) => ({
    ...subject,
    module:
      where === 'in the same file'
        ? add(subject, `export * from './enum.js';`, declare(subject) + DECORATED)
        : add(subject, DECORATED),
  }));

  test.each(cases)('records what the page says for a $form $kind enum', (each) => {
    const { Model, subject } = loaders[compiler!]!(each.module);
    const meanings: Record<string, unknown> = {
      '`String` or `Number`': PRIMITIVES[each.kind],
      '`Object`': Object,
      'the enum itself': subject,
    };
    const stated = meanings[each.form === 'native' ? native! : ours!];
    expect(stated).toBeDefined();
    expect(Reflect.getMetadata('design:type', Model.prototype, 'a')).toBe(stated);
  });
});
