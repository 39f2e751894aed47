import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as entry from 'define-enum';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { programsOn } from '../support/examples';
import { root } from '../support/project';
import { withoutTsd } from '../support/without-tsd';
import { RELEASES } from './releases';
import { buildRelease } from './support/build';
import { compile, onlyAt } from './support/compile';
import { expectNoBreak } from './support/expect-no-break';
import { genericPrograms } from './support/generic-programs';
import { EXPORTS, signaturePrograms } from './support/signature-programs';

let releases;
beforeAll(() => {
  releases = RELEASES.map(({ commit }) => buildRelease(commit));
});

/** The source files of a folder, each under the name `scope/file`. */
const sourcesIn = (folder, scope, edit = (text) => text) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => /\.(tsx?|json)$/.test(name) && name !== 'tsconfig.json')
      .map((name) => [`${scope}/${name}`, edit(readFileSync(join(folder, name), 'utf8'))]),
  );

describe("against today's declarations, each release's", () => {
  const errorsOfEach = (sourcesOf, options) =>
    releases.flatMap((release) => {
      const sources = sourcesOf(release);
      if (!sources) return [];
      expect(sources).not.toEqual({});
      return [...compile(sources, root, options).errors()];
    });

  it('type tests pass', () => {
    const typeTests = (release) => sourcesIn(join(release, 'test-d'), 'test-d', withoutTsd);
    expectNoBreak('test-d/', errorsOfEach(typeTests));
  });

  it('type tests for the globals pass', () => {
    function typeTests(release) {
      const folder = join(release, 'test-d/globals');
      return existsSync(folder) && sourcesIn(folder, 'globals', withoutTsd);
    }
    expectNoBreak('globals/', errorsOfEach(typeTests));
  });

  it('examples in the docs compile', () => {
    // These pages show parts of files. The recipes' files are compiled whole, below.
    const isWhole = (page) => !/recipes|migrating|from-data/.test(page);
    // The guide's later programs import its first by this name.
    const nameOf = (page, at) => (page.includes('getting-started') && !at ? 'status' : at + 1);
    const examples = (release) =>
      Object.fromEntries(
        ['README.md', ...readdirSync(join(release, 'docs')).map((name) => `docs/${name}`)]
          .filter(isWhole)
          .flatMap((page) =>
            programsOn(page, release).map((code, at) => [
              `examples/${page}/${nameOf(page, at)}.ts`,
              code,
            ]),
          ),
      );
    expectNoBreak('examples/', errorsOfEach(examples, { types: ['node'] }));
  });

  it('recipes compile', () => {
    const recipes = (release) =>
      Object.assign(
        {},
        ...['recipes', 'from-data']
          .map((name) => [join(release, 'test/integrations', name), `recipes/${name}`])
          .filter(([folder]) => existsSync(folder))
          .map(([folder, scope]) => sourcesIn(folder, scope)),
      );
    const options = {
      module: ts.ModuleKind.Preserve,
      lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
      types: ['node'],
      jsx: ts.JsxEmit.ReactJSX,
      allowImportingTsExtensions: true,
      resolveJsonModule: true,
    };
    expectNoBreak('recipes/', errorsOfEach(recipes, options));
  });
});

describe("users' programs", () => {
  /** Whether some release had no fault there. It cannot judge a file that imports what it lacked. */
  const passedIn = (faultsOfEach, place) =>
    faultsOfEach.some(
      (faults) =>
        !faults.has(place) &&
        ![...faults.keys()].some((each) => each.startsWith(`${place.split(':')[0]}: import `)),
    );

  /** Today's faults, at the places where some release had none. */
  function newFaults(sources, faultsOf, options) {
    const today = compile(sources, root, options);
    const earlier = releases.map((release) => faultsOf(compile(sources, release, options)));
    const passed = (place) => passedIn(earlier, place);
    return {
      breaks: [...faultsOf(today)].filter(([place]) => passed(place)),
      neverPassed: today.places.filter((place) => !passed(place)),
      count: today.places.length,
    };
  }

  const programs = (scope) => sourcesIn(join(import.meta.dirname, 'programs'), scope);

  it('still compile', () => {
    const { breaks, neverPassed } = newFaults(programs('programs'), ({ errors }) => errors());
    expect.soft(neverPassed).toEqual([]);
    expectNoBreak('programs/', breaks);
  });

  it('still compile for each generic definition and each use of it', () => {
    // The functions stand alone, so the releases need to see only those that fail today.
    const { errors, places } = compile(genericPrograms, root);
    const failing = errors();
    const suspects = onlyAt(failing, genericPrograms);
    const earlier = releases.map((release) => compile(suspects, release).errors());
    const breaks = [...failing].filter(([place]) => passedIn(earlier, place));
    expect.soft(failing.size - breaks.length).toBeLessThan(places.length / 2);
    expectNoBreak('generic/', breaks);
  });

  it('still compile for each type that they derive from a function or from keys', () => {
    const { breaks, neverPassed, count } = newFaults(signaturePrograms, ({ errors }) => errors());
    expect.soft(neverPassed.length).toBeLessThan(count / 4);
    expectNoBreak('signatures/', breaks);
  });

  it('derive types from every exported function', () => {
    const functions = Object.keys(entry).filter((name) => !name.endsWith('Error'));
    expect(Object.keys(EXPORTS).sort()).toEqual(functions.sort());
  });

  it('still emit their declarations', () => {
    const faultsOf = ({ declarationErrors }) => declarationErrors();
    expectNoBreak('emit/', newFaults(programs('emit'), faultsOf, { declaration: true }).breaks);
  });

  it('still emit a member of a wholly generic enum, as the first release did', () => {
    const source = `import { defineEnum } from 'define-enum';
      export const read = <const L extends readonly string[]>(list: L) => defineEnum(list).parse(1);`;
    const { declarationErrors } = compile({ 'read.ts': source }, root, { declaration: true });
    expect([...declarationErrors()]).toEqual([]);
  });

  /** A copy of a native enum, or of an unresolved conditional type, is equal only to itself. */
  const INCOMPARABLE = ['OfNative', 'Suit', 'entryOf', 'byValue', 'byDial', 'fromKey', 'parserOf'];

  it('still fit the declarations that a library published with a release', () => {
    const library = programs('published')['published/library.ts'];
    const breaks = releases.flatMap((release) => {
      const publish = (text) => compile({ 'library.ts': text }, release, { declaration: true });
      // What a release could not declare was never published with it.
      const whole = publish(library);
      const undeclared = whole.declarationErrors();
      const text = library.replace(/^export (?=const (\w+))/gm, (keyword, name) =>
        undeclared.has(`library.ts: ${name}`) ? '' : keyword,
      );
      const comparisons = [...text.matchAll(/^export const (\w+)/gm)]
        .filter(([, name]) => !INCOMPARABLE.includes(name))
        .map(([, name]) => `export const ${name}: typeof published.${name} = today.${name};`);
      const sources = {
        'published/library.d.ts': (text === library ? whole : publish(text)).declarationsOf(
          'library.ts',
        ),
        'published/today.ts': text,
        'published/user.ts': `
          import type * as published from './library.js';
          import * as today from './today.js';
          ${comparisons.join('\n')}`,
      };
      expect(sources['published/library.d.ts']).toContain('export declare const Status');
      const errorsWith = (each) => compile(sources, each, { skipLibCheck: false }).errors();
      const now = errorsWith(root);
      const then = now.size ? errorsWith(release) : now;
      return [...now].filter(([place]) => !then.has(place));
    });
    expectNoBreak('published/', breaks);
  });
});
