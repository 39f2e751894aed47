import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { lineFor, oldLine } from './support/page';
import { NAMED_KINDS, subjects, valuesOf, type Subject } from './support/subjects';
import { createWorkspace, type Module } from './support/workspace';

const { compare, directory, program } = createWorkspace();

const ALL_KEYS = ['A', 'B', 'C'];
const ONE_MISSING = ['A', 'B'];

/** The page shows the case for `A`. This repeats it for each key, and has it give that key. */
const switchOver = (line: string, keys: string[]) => {
  const cases = (label: string) => keys.map((key) => `${label.replace('A', key)} return '${key}';`);
  return `export function keyOf(member: E): string {
    ${line.replace(/case [^:]+:/, (label) => cases(label).join(' '))}
  }`;
};

const matchOver = (line: string, keys: string[]) => {
  const cases = (call: string) =>
    keys.map((key) => call.replace('A', key).replace('handler', `() => '${key}'`));
  return `
    import { match } from 'ts-pattern';
    export const keyOf = (member: E) =>
      ${line.replace(/\.with\(.*\)/, (call) => cases(call).join(''))}.exhaustive();`;
};

const lint = ({ file }: Module) =>
  new Linter({ cwd: directory })
    .verify(
      readFileSync(file, 'utf8'),
      {
        files: ['**/*.ts'],
        languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program()] } },
        plugins: { ts: tseslint.plugin },
        rules: { 'ts/switch-exhaustiveness-check': 'error' },
      },
      file,
    )
    .map(({ message }) => message);

const all = subjects(NAMED_KINDS);

describe('a switch', () => {
  const lineOf = (subject: Subject) =>
    lineFor(subject.form === 'brand' ? 'A switch, for a brand' : 'A switch', subject);

  const complete = compare(all, (subject) => switchOver(lineOf(subject), ALL_KEYS));
  test.each(complete)('with every case of a $form $kind enum passes, as if native', (pair) => {
    for (const module of [pair.native, pair.ours]) {
      expect([...module.errors(), ...lint(module)]).toEqual([]);
      expect(valuesOf(pair).map(module.load().keyOf)).toEqual(ALL_KEYS);
    }
  });

  const incomplete = compare(all, (subject) => switchOver(lineOf(subject), ONE_MISSING));
  test.each(incomplete)('that misses a case of a $form $kind enum fails, as if native', (pair) => {
    for (const module of [pair.native, pair.ours]) {
      expect(module.errors()).toEqual([expect.stringContaining('lacks ending return')]);
      expect(lint(module)).toEqual([expect.stringMatching(/Cases not matched: [^|]+$/)]);
    }
  });

  const branded = compare(subjects(NAMED_KINDS, ['brand']), () =>
    switchOver(oldLine('A switch, for a brand'), ALL_KEYS),
  );
  test.each(branded)('over branded $kind members is never complete', ({ native, ours }) => {
    expect(native.errors()).toEqual([]);
    expect(ours.errors()).toEqual([expect.stringContaining('lacks ending return')]);
    expect(lint(ours)).toEqual([expect.stringContaining('Switch is not exhaustive')]);
  });
});

describe('ts-pattern', () => {
  const over = (keys: string[]) =>
    compare(all, (subject) => matchOver(lineFor('ts-pattern 5.9', subject), keys));

  const complete = over(ALL_KEYS);
  const refusal = [expect.stringContaining('NonExhaustiveError')];

  test.each(complete)('matches a $form $kind enum as a native one', (pair) => {
    for (const module of [pair.native, pair.ours]) {
      expect(valuesOf(pair).map(module.load().keyOf)).toEqual(ALL_KEYS);
    }
  });

  test.each(complete)(
    "passes every case, unless they are a declared enum's numbers: $form $kind",
    (pair) => {
      const native = pair.kind === 'string' ? [] : refusal;
      expect(pair.native.errors()).toEqual(native);
      expect(pair.ours.errors()).toEqual(pair.form === 'mirror' ? native : []);
    },
  );

  test.each(over(ONE_MISSING))(
    'reports a missing case of a $form $kind enum, as if native',
    (pair) => {
      for (const module of [pair.native, pair.ours]) {
        expect(module.errors()).toEqual(refusal);
      }
    },
  );
});
