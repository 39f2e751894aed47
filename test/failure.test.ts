import { inspect } from 'node:util';
import { defineEnum, defineFlags, defineVariants, EnumParseError, openEnum } from 'define-enum';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { awkwardInputs, awkwardTexts } from './support/awkward-inputs';
import { checkProperty } from './support/property';
import { thrownBy } from './support/thrown';

const tolerant = { trim: true, ignoreCase: true, ignoreSeparators: true, numericStrings: true };

const factories = Object.entries({
  'an enum': (options) => defineEnum(['Read', 1], options),
  'a tolerant enum': (options) => defineEnum(['Read', 'read', 1], { ...tolerant, ...options }),
  'an open enum': (options) => openEnum(defineEnum(['Read'], options)),
  flags: (options) => defineFlags(['Read'], options),
  variants: (options) => defineVariants({ Read: (value) => value.length > 9 }, options),
});

const awkward = [...awkwardInputs, ...awkwardTexts].map(([, input]) => input);
const anything = fc.anything({
  withBigInt: true,
  withMap: true,
  withNullPrototype: true,
  withSparseArray: true,
  withUnicodeString: true,
});

/** Each input is alone or in a variant. Awkward ones are drawn by position, since fast-check would look into them. */
const checkInputs = (predicate) =>
  checkProperty(
    anything,
    fc.nat(3 * awkward.length),
    fc.constantFrom('', 'Read', 'read'),
    (drawn, position, tag) => {
      const value = position < awkward.length ? awkward[position] : drawn;
      predicate(tag ? { tag, value } : value);
    },
  );

describe.each(factories)('a miss of %s', (_, define) => {
  const Subject = define({});

  it('is never thrown by safeParse, parseOr or validate', () => {
    checkInputs((input) => {
      const { success } = Subject.safeParse(input);
      expect(Subject.parseOr(input, null) !== null).toBe(success);
      expect(!Subject['~standard'].validate(input).issues).toBe(success);
    });
  });

  it('survives a proxy, a freeze, a spread and JSON', () => {
    checkInputs((input) => {
      const fail = () => Subject.safeParse(input);
      if (fail().success) return;
      const { message } = thrownBy(() => Subject.parse(input));
      for (const result of [new Proxy(fail(), {}), Object.freeze(fail()), { ...fail() }]) {
        expect(result.error).toBeInstanceOf(EnumParseError);
        expect(result.error.message).toBe(message);
      }
      expect(JSON.parse(JSON.stringify(fail()))).toEqual({
        success: false,
        error: { name: 'EnumParseError', message },
      });
    });
  });

  it('is an ordinary object, which the console prints with its message', () => {
    const result = Subject.safeParse(null);
    expect(inspect(result)).toContain('Invalid value: got null');
    expect([Object.getPrototypeOf(result), Object.keys(result)]).toEqual([
      Object.prototype,
      ['success', 'error'],
    ]);
  });

  it('has a stack trace only when it is thrown, and leaves other errors theirs', () => {
    expect(Subject.safeParse(null).error.stack).not.toContain('\n');
    expect(thrownBy(() => Subject.parse(null)).stack).toContain('failure.test.ts');
  });

  it('is a Standard Schema issue of plain data', () => {
    const [issue] = Subject['~standard'].validate(null).issues;
    expect(Object.getOwnPropertyDescriptor(issue, 'message').value).toMatch(
      /^Invalid value: got null/,
    );
  });

  it.each([['Try again'], [() => 'Try again']])(
    'has the text of the message option %#',
    (message) => {
      const Custom = define({ message });
      for (const input of [null, ['x'], { tag: 'x' }, { tag: 'Read', value: '' }]) {
        expect(Custom.safeParse(input).error.message).toBe('Try again');
        expect(Custom['~standard'].validate(input).issues).toMatchObject([
          { message: 'Try again' },
        ]);
      }
    },
  );
});
