// The examples in the comments of `types/`, and the direct tests in `test-d/core/`.
import ts from 'typescript';
import { expect, it } from 'vitest';
import { errorsWith, parse, sourcesUnder } from '../support/type-core';

const types = sourcesUnder('types');

/** An example that starts on the line of its tag. Any other is a program, which docs.test.ts runs. */
const EXAMPLE = /@example (.+?)(?:\n \*)? \/\/ (.+?)(?: \*\/)?$/gm;

const examplesIn = (text) => [...text.matchAll(EXAMPLE)];

/** The file, followed by its examples as assertions. They can then use what it does not export. */
const withAssertions = (text) =>
  text +
  examplesIn(text)
    .map(([, type, result]) => `true satisfies Gives<${type}, ${result}>;\n`)
    .join('');

it('gives the result that each example and each direct test states', () => {
  const sources = {
    ...Object.fromEntries(
      Object.entries(types).map(([path, text]) => [path, withAssertions(text)]),
    ),
    ...sourcesUnder('test-d/core'),
    'wrong.ts': withAssertions("/** @example 'a' | 'b' // string */\n"),
  };
  expect(errorsWith(sources, Object.keys(sources))).toEqual([expect.stringMatching(/^wrong\.ts/)]);
});

it('has no example without a result', () => {
  const text = Object.values(types).join('');
  expect(examplesIn(text)).toHaveLength(text.match(/@example /g).length);
});

it('has an example for each generic type that the three lowest layers export', () => {
  const isExported = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;
  const unexplained = Object.entries(types)
    .filter(([path]) => /^types\/(base|definition|checks)\//.test(path))
    .flatMap(([, text]) => parse(text).statements)
    .filter((node) => node.typeParameters && isExported(node))
    .filter((node) => !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'example'))
    .map(({ name }) => name.text);
  // These three only spell out the shape of an object.
  expect(unexplained.sort()).toEqual(['ParseResult', 'Standard', 'StandardResult']);
});
