import { expect, test } from 'vitest';
import { lineFor } from './support/page';
import { inputsFor, NAMED_KINDS, subjects, valuesOf } from './support/subjects';
import { createWorkspace, type Module } from './support/workspace';

const pairs = createWorkspace().compare(
  subjects(NAMED_KINDS),
  (subject) => `
    import { ParseEnumPipe } from '@nestjs/common';
    export const pipe = ${lineFor('A pipe', subject)};`,
);

test.each(pairs)('a $form $kind enum lets through what a native one does', async (pair) => {
  const outcomes = (module: Module) =>
    Promise.all(
      inputsFor(pair).map((input) => module.load().pipe.transform(input, {}).catch(String)),
    );

  expect(pair.ours.errors()).toEqual([]);
  const ours = await outcomes(pair.ours);
  expect(ours.slice(0, 4)).toEqual([...valuesOf(pair), expect.stringContaining('BadRequest')]);
  expect(ours).toEqual(await outcomes(pair.native));
});
