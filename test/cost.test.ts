// No small input is expensive. These count calls; memory/memory.test.ts watches memory, and bench/speed has the times.
import { defineEnum, defineVariants, omitMembers, pickMembers } from 'define-enum';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';

afterEach(() => vi.restoreAllMocks());

describe('a recursive variant', () => {
  const nested = (depth, leaf) =>
    Array.from({ length: depth }).reduce((value) => ({ tag: 'Node', value }), leaf);
  const GOOD = { tag: 'Leaf' };
  const BAD = { tag: 'Laef' };

  /** Whether the input parses, and how often a child was read. It gives up on a runaway. */
  function read(payloadOf, input) {
    let runs = 0;
    const counted = (name) => (child) => (++runs > 50_000 ? 'gave up' : Tree[name](child));
    const payload = payloadOf({ parse: counted('parse'), safeParse: counted('safeParse') });
    const Tree = defineVariants({ Leaf: null, Node: payload });
    return { success: Tree.safeParse(input).success, runs };
  }

  const transforming = ({ parse }) => z.unknown().transform(parse);
  const testing = ({ safeParse }) => z.custom((child) => safeParse(child).success);
  const guarding = ({ parse }) => parse;

  describe.each([transforming, testing, guarding])('by %o', (payloadOf) => {
    it.each([12, 120])('runs its payload once for each of %i levels', (depth) => {
      expect(read(payloadOf, nested(depth, GOOD))).toEqual({ success: true, runs: depth });
      expect(read(payloadOf, nested(depth, BAD))).toEqual({ success: false, runs: depth });
    });

    it.each([2000, 20_000])('answers in one pass at %i levels, where the stack ends', (depth) => {
      expect(read(payloadOf, nested(depth, GOOD)).runs).toBeLessThanOrEqual(depth);
    });
  });

  const testingThenParsing = (tree) => testing(tree).transform(tree.parse);
  const inUnion = (tree) => z.union([testing(tree), testing(tree)]);

  it.each([12, 120])('refuses %i levels in linear time where it reads a child twice', (depth) => {
    for (const payloadOf of [inUnion, testingThenParsing]) {
      const { success, runs } = read(payloadOf, nested(depth, BAD));
      expect([success, runs <= 4 * depth]).toEqual([false, true]);
    }
  });

  it('doubles its work at each level where it reads a good child twice, as the docs warn', () => {
    expect(read(testingThenParsing, nested(6, GOOD))).toEqual({ success: true, runs: 2 ** 7 - 2 });
  });

  it('gives each child its own result, though they are one object', () => {
    let id = 0;
    const children = z.array(z.unknown().transform((child) => Tree.parse(child)));
    const Tree = defineVariants({
      Node: z.object({ id: z.number().default(() => ++id), children }),
    });
    const blank = { tag: 'Node', value: { children: [] } };
    const { value } = Tree.Node({ children: Array(5).fill(blank) });
    expect(value.children.map((child) => child.value.id)).toEqual([2, 3, 4, 5, 6]);
  });

  it("does not copy a thousand issues through each of a deep value's levels", () => {
    const validate = (child) => Tree['~standard'].validate(child);
    const Tree = defineVariants({ Leaf: z.array(z.number()), Node: { '~standard': { validate } } });
    const issuesAt = (depth, count) =>
      Tree.safeParse(nested(depth, { tag: 'Leaf', value: Array(count).fill('') })).error.issues;
    expect(issuesAt(3, 100)).toHaveLength(100);
    const deep = issuesAt(300, 1000);
    expect([deep.length < 10, deep[0].path.length]).toEqual([true, 302]);
  });

  it('misses a value that contains itself', () => {
    const loop = { tag: 'Node' };
    loop.value = loop;
    const { success, runs } = read(inUnion, loop);
    expect([success, runs < 50_000]).toEqual([false, true]);
  });

  it('sees a child that was mended, during the parse or after it', () => {
    const mend = (child) => {
      if (!Tree.safeParse(child).success) child.value.tag = 'Leaf';
      return Tree.parse(child);
    };
    const Tree = defineVariants({ Leaf: null, Node: (child) => Tree.safeParse(child).success });
    const Mending = defineVariants({ Root: z.unknown().transform(mend) });
    const child = nested(1, { ...BAD });
    for (let turn = 0; turn < 3; turn++) expect(Tree.parseOr(nested(1, child), null)).toBeNull();
    expect(Mending.Root(child).value).toEqual(nested(1, GOOD));
    expect(Tree.safeParse(nested(1, child)).success).toBe(true);
  });
});

it("makes a subset without a pass over its parent's members", () => {
  const keys = Array.from({ length: 250 }, (_, at) => `key${at}`);
  const aliases = Object.fromEntries(keys.map((key) => [`old${key}`, key]));
  const Parent = defineEnum(keys, { trim: true, aliases });
  const use = (at) => pickMembers(Parent, keys.slice(at, at + 2)).parse(` key${at}`);
  use(0);
  const trim = vi.spyOn(String.prototype, 'trim');
  expect([use(100), trim.mock.calls.length < 100]).toEqual(['key100', true]);
});

describe('tolerance', () => {
  const EVERY = {
    trim: true,
    ignoreCase: true,
    ignoreSeparators: true,
    numericStrings: true,
    acceptKeys: true,
  };

  it('decides a tie without trying the options that cannot break it', () => {
    const Unit = defineEnum({ Milli: 'mb', Mega: 'MB' }, EVERY);
    Unit.parseOr('mB', null);
    const trim = vi.spyOn(String.prototype, 'trim');
    const answer = Unit.parseOr('Mb', null);
    expect([answer, trim.mock.calls.length]).toEqual([null, 4]);
  });

  it('asks each earlier subset once, in a chain of them', () => {
    const keys = Array.from({ length: 15 }, (_, at) => `gone${at}`);
    const Last = keys.reduce(
      (parent, key) => omitMembers(parent, [key]),
      defineEnum(['a', ...keys], { trim: true }),
    );
    Last.parse(' a');
    const trim = vi.spyOn(String.prototype, 'trim');
    Last.parse(' a');
    expect(trim.mock.calls.length).toBe(keys.length + 1);
  });

  it('does not sort a heap of accents, which is quadratic', () => {
    const Word = defineEnum(['é'], EVERY);
    Word.parse('É');
    const normalize = vi.spyOn(String.prototype, 'normalize');
    Word.parseOr('e' + '\u0301\u0323'.repeat(500), null);
    expect(normalize).not.toHaveBeenCalled();
  });

  it.each([' ', '\u200b'])('trims %j from 1,024 characters, and not from more', (blank) => {
    const { parseOr } = defineEnum(['a'], { trim: true });
    expect([1023, 1024].map((count) => parseOr(blank.repeat(count) + 'a', null))).toEqual([
      'a',
      null,
    ]);
  });
});
