import { describe, expect, test } from 'vitest';
import { lineFor, oldLine } from './support/page';
import { NAMED_KINDS, subjects, valuesOf } from './support/subjects';
import { createWorkspace } from './support/workspace';

const { compare } = createWorkspace();

const vue = (property: string) => (line: string) => `
  import { reactive, ref, watchSyncEffect } from 'vue';
  const state = ${line};
  export type Inferred = typeof state.${property};
  export const seen: E[] = [];
  watchSyncEffect(() => seen.push(state.${property}));
  state.${property} = E.B;`;

const react = (line: string) => `
  import { createElement, useState } from 'react';
  import { renderToString } from 'react-dom/server';
  const useMember = () => ${line};
  export type Inferred = ReturnType<typeof useMember>[0];
  export const seen: E[] = [];
  function Component() {
    const [member, setMember] = useMember();
    if (seen.push(member) === 1) setMember(E.B);
    return null;
  }
  renderToString(createElement(Component));`;

describe.each([
  { place: 'A ref', use: vue('value') },
  { place: 'A reactive object', use: vue('a') },
  { place: 'React state', use: react },
])('$place', ({ place, use }) => {
  const pairs = compare(subjects(NAMED_KINDS), (subject) => use(lineFor(place, subject)));
  const unchanged = compare(subjects(NAMED_KINDS), () => use(oldLine(place)));

  test.each(pairs)('holds any member of a $form $kind enum, as of a native one', (pair) => {
    for (const module of [pair.native, pair.ours]) {
      expect(module.errors()).toEqual([]);
      expect(module.inferred()).toBe('E');
      expect(module.load().seen).toEqual(valuesOf(pair).slice(0, 2));
    }
  });

  test.each(unchanged)(
    'takes a second member with the old line only for a mirror: $form $kind',
    (pair) => {
      expect(pair.ours.errors()).toEqual(
        pair.form === 'mirror' ? [] : [expect.stringContaining('is not assignable')],
      );
    },
  );
});
