import { inspect } from 'node:util';
import { defineEnum, EnumParseError } from 'define-enum';
import { describe, expect, it, vi } from 'vitest';
import { awkwardInputs, awkwardTexts } from './support/awkward-inputs';
import { thrownBy } from './support/thrown';

const Algorithm = defineEnum(
  { Md5: 'MD5', Sha1: 'SHA-1', Sha256: 'SHA-256' },
  { brand: 'Algorithm' },
);

it('says what came, what was expected and what was likely meant', () => {
  const error = thrownBy(() => Algorithm.parse('sha256'));
  expect(error).toBeInstanceOf(EnumParseError);
  expect(error).toMatchObject({
    name: 'EnumParseError',
    message:
      'Invalid Algorithm: got "sha256"; expected "MD5", "SHA-1", "SHA-256". Did you mean "SHA-256"?',
    enumName: 'Algorithm',
    received: 'sha256',
    expected: ['MD5', 'SHA-1', 'SHA-256'],
    suggestion: 'SHA-256',
  });
});

it('prefers the name to the brand', () => {
  expect(defineEnum(Algorithm, { name: 'hash' }).safeParse(1).error.message).toMatch(
    /^Invalid hash: got 1;/,
  );
});

it.each([
  ['pendng', 'pending'],
  ['pendding', 'pending'],
  ['panding', 'pending'],
  ['pneding', 'pending'],
  ['Shiped', 'shipped'],
  ['cancelled', undefined],
  ['', undefined],
  ['x', undefined],
  ['cap', undefined],
])('suggests for %j: %j', (input, suggestion) => {
  const Word = defineEnum(['pending', 'shipped', 'a', 'cat', 'car']);
  expect(Word.safeParse(input).error.suggestion).toBe(suggestion);
});

it.each([
  [' in_use', 'trim'],
  ['IN_USE', 'ignoreCase'],
  ['in-use', 'ignoreSeparators'],
  ['404', 'numericStrings'],
  ['Lost', 'acceptKeys'],
])('names the option that would accept %j', (input, option) => {
  const State = defineEnum({ Busy: 'in_use', Lost: 404 });
  expect(State.safeParse(input).error.message).toContain(`Option ${option} would accept it.`);
  expect(defineEnum(State, { [option]: true }).safeParse(input).success).toBe(true);
});

it('names no option where the helper takes members alone', () => {
  const Lenient = defineEnum(Algorithm, { ignoreCase: true });
  expect(thrownBy(() => Lenient.entryOf('md5')).message).toMatch(
    /"SHA-256"\. Did you mean "MD5"\?$/,
  );
});

it('keeps both ends of a long value', () => {
  const Scope = defineEnum(['https://example.com/auth/scopes/calendar.read']);
  expect(Scope.safeParse(1).error.message).toContain('"https://example.c...pes/calendar.read"');
});

it('shows invisible characters', () => {
  expect(Algorithm.safeParse('\ufeffMD5\u00a0\n').error.message).toContain(
    String.raw`"\uFEFFMD5\u00A0\n"`,
  );
});

it.each([
  [false, 'false'],
  [true, 'true'],
  [[], 'an array'],
  [{}, 'an object'],
  [7n, '7n'],
  ['a\u00a0', String.raw`"a\u00A0"`],
  ['\u001b\ud83d\u3164\u{e0041}', String.raw`"\u001B\uD83D\u3164\u{E0041}"`],
  ['é "😀" \\', String.raw`"é \"😀\" \\"`],
  [`start${'.'.repeat(200)}end`, `"start${'.'.repeat(29)}end"`],
  ['\u00a0'.repeat(99), String.raw`"\u00A0\u00A0...\u00A0\u00A0"`],
])('shows the input %#', (input, shown) => {
  expect(Algorithm.safeParse(input).error.message).toContain(`got ${shown};`);
});

it('proposes no option for entryOf or match, to which none applies', () => {
  for (const call of [() => Algorithm.entryOf('md5'), () => Algorithm.match('md5', {})]) {
    expect(thrownBy(call).message).toMatch(/"SHA-256"\. Did you mean "MD5"\?$/);
  }
});

it('lists the first few members and counts the rest', () => {
  const Many = defineEnum(Array.from({ length: 300 }, (_, index) => index));
  expect(Many.safeParse(null).error.message).toBe(
    'Invalid value: got null; expected 0, 1, 2, 3, 4, 5, 6, 7 and 292 more.',
  );
});

describe('the message option', () => {
  it('replaces the text, and keeps the input out of logs', () => {
    const Secret = defineEnum(Algorithm, {
      message: ({ enumName, expected }) => `${enumName}: ${expected.length}`,
    });
    for (const call of [
      () => Secret.parse('hunter2'),
      () => Secret.parseAll(['hunter2']),
      () => Secret.parseAll('hunter2'),
    ]) {
      const error = thrownBy(call);
      expect(error.message).toBe('Algorithm: 3');
      expect(inspect(error) + JSON.stringify(error)).not.toContain('hunter2');
    }
  });

  it('shows that a miss builds no error until one is read', () => {
    const message = vi.fn(() => 'no');
    const Quiet = defineEnum(Algorithm, { message });
    const result = Quiet.safeParse('x');
    Quiet.parseOr('x', null);
    Quiet.partition(['x']);
    Quiet.byValue('x');
    expect(message).not.toHaveBeenCalled();
    expect(result.error).toBe(result.error);
    expect(message).toHaveBeenCalledOnce();
  });
});

const rows = Array.from({ length: 300 }, (_, code) => [`${'😀\n'.repeat(200)}${code}`, { code }]);
const Strict = defineEnum(Object.fromEntries(rows), {
  name: '😀\n'.repeat(999),
  lookups: ['code'],
});
const Tolerant = defineEnum(Strict, {
  trim: true,
  ignoreCase: true,
  ignoreSeparators: true,
  numericStrings: true,
  acceptKeys: true,
});

describe.each([...awkwardInputs, ...awkwardTexts])('given %s', (_, input) => {
  it('every helper misses', () => {
    for (const Subject of [Strict, Tolerant]) {
      expect([Subject.has(input), Subject.hasKey(input), Subject.safeParse(input).success]).toEqual(
        [false, false, false],
      );
      for (const find of [Subject.byValue, Subject.byOrdinal, Subject.byCode, Subject.fromKey]) {
        expect(find(input)).toBeUndefined();
      }
      expect([Subject.parseOr(input, 'no'), Subject.match(input, {}, () => 'no')]).toEqual([
        'no',
        'no',
      ]);
      expect(Subject.partition([input]).invalid.length).toBe(1);
    }
  });

  it('every error is ours, on one line, and small when logged', () => {
    const calls = [Tolerant.parse, Strict.parse, Strict.entryOf, Strict.parseAll, Strict.partition];
    const errors = [
      ...calls.map((call) => thrownBy(() => call(input))),
      thrownBy(() => Strict.match(input, {})),
      thrownBy(() => Strict.parseAll(Array(1000).fill(input))),
    ];
    for (const error of errors) {
      expect(error).toBeInstanceOf(EnumParseError);
      expect(error.message).toMatch(/^[^\p{C}\u2028\u2029]+$/u);
      expect(error.message.length).toBeLessThan(500);
      expect(inspect(error).length + JSON.stringify(error).length).toBeLessThan(5000);
    }
  });
});

it('keeps the properties that were added to an error in its JSON', () => {
  const error = thrownBy(() => defineEnum(['a'], { message: 'No' }).parse('b'));
  expect(JSON.stringify(Object.assign(error, { status: 400 }))).toBe(
    '{"name":"EnumParseError","status":400,"message":"No"}',
  );
});
