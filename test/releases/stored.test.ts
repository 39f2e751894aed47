import * as today from 'define-enum';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { RELEASES } from './releases';
import { loadRelease } from './support/build';
import { attempt, enumCases, flagCases, sample } from './support/generate';

const stored = (value) => JSON.parse(JSON.stringify(value));

describe.each(RELEASES)('what $commit stored', ({ commit, format }) => {
  /** The cases that the release took, each defined with it and with today's build. */
  function definedWithBoth(cases, define) {
    const release = loadRelease(commit);
    const pairs = sample(cases, 300).flatMap((each) => {
      const then = attempt(() => define(release, each));
      return then ? [{ release, then, now: define(today, each), ...each }] : [];
    });
    expect(pairs.length).toBeGreaterThan(50);
    return pairs;
  }

  // A lookup has no part in what is stored.
  const enums = () =>
    definedWithBoth(enumCases, (library, { definition, options }) =>
      library.defineEnum(definition, { ...options, lookups: undefined }),
    );

  it('opens as the same members', () => {
    for (const { then, now } of enums()) {
      expect(stored(then.values).map(now.byValue)).toEqual(then.keys);
    }
  });

  it('opens as the same set', () => {
    for (const { release, then, now } of enums()) {
      const set = release.enumSet(
        then,
        then.values.filter((_, at) => at % 3 !== 1),
      );
      expect(today.enumSet(now, stored(set)).values).toEqual(set.values);
    }
  });

  // Format 1 has no JSON for a map.
  if (format >= 2) {
    it('opens as the same map', () => {
      for (const { release, then, now } of enums()) {
        const map = release.enumMap(then, (_, { ordinal }) => (ordinal ? { ordinal } : null));
        expect([...today.enumMap(now, stored(map))]).toEqual([...map]);
      }
    });
  }

  it('opens as the same mask, from its number, its digits, its text and its keys', () => {
    const define = (library, { definition, options }) => library.defineFlags(definition, options);
    for (const { then, now, inputs } of definedWithBoth(flagCases, define)) {
      for (const mask of inputs
        .map((input) => then.parseOr(input, null))
        .filter((each) => each !== null)) {
        const keys = then.keysOf(mask);
        expect([mask, `${mask}`, then.format(mask), keys].map(now.parse)).toEqual([
          mask,
          mask,
          mask,
          then.parse(keys),
        ]);
      }
    }
  });

  it('opens as the same variant', () => {
    function define({ defineEnum, defineVariants }) {
      const Shape = defineVariants({
        None: null,
        Named: defineEnum(['circle', 'square']),
        Any: () => true,
        Dated: z.object({ at: z.coerce.date() }),
        Group: z.array(z.unknown().transform((part) => Shape.parse(part))),
      });
      return Shape;
    }
    const [then, now] = [loadRelease(commit), today].map(define);
    const { shape } = fc.letrec((tie) => ({
      shape: fc.oneof(
        fc.constantFrom({ tag: 'None' }, { tag: 'Named', value: 'square' }),
        fc.jsonValue().map((value) => ({ tag: 'Any', value: stored(value) })),
        fc.nat().map((at) => ({ tag: 'Dated', value: { at } })),
        fc.array(tie('shape'), { maxLength: 3 }).map((value) => ({ tag: 'Group', value })),
      ),
    }));
    for (const variant of sample(shape, 300).map(then.parse)) {
      expect(now.parse(stored(variant))).toEqual(variant);
    }
  });
});
