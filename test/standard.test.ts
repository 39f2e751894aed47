import { defineEnum, defineFlags, defineVariants, EnumDefinitionError } from 'define-enum';
import { describe, expect, it } from 'vitest';
import { thrownBy } from './support/thrown';

const Color = defineEnum(['red', 'green'], { name: 'Color' });

it('is a Standard Schema', () => {
  const { version, vendor, validate } = Color['~standard'];
  expect([version, vendor]).toEqual([1, 'define-enum']);
  expect(validate('red')).toEqual({ value: 'red' });
  expect(JSON.parse(JSON.stringify(validate(1)))).toEqual({
    issues: [{ message: 'Invalid Color: got 1; expected "red", "green".' }],
  });
});

describe.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])('JSON Schema for %s', (target) => {
  const schemaOf = (subject, side) => subject['~standard'].jsonSchema[side]({ target });

  it('lists the members, with a type where they share one', () => {
    const listed = { title: 'Color', type: 'string', enum: ['red', 'green'] };
    expect([schemaOf(Color, 'input'), schemaOf(Color, 'output')]).toStrictEqual([listed, listed]);
    expect(schemaOf(defineEnum([1, 2.5]), 'output')).toStrictEqual({
      type: 'number',
      enum: [1, 2.5],
    });
    expect(schemaOf(defineEnum([1, 'a']), 'output')).toStrictEqual({ enum: [1, 'a'] });
  });

  it('lists every accepted spelling where it can, and only members come out', () => {
    const options = { numericStrings: true, acceptKeys: true, aliases: { fine: 'Ok' } };
    const Http = defineEnum({ Ok: 200 }, options);
    expect(schemaOf(Http, 'input')).toEqual({ enum: [200, '200', 'Ok', 'fine'] });
    expect(schemaOf(Http, 'output')).toEqual({ type: 'integer', enum: [200] });
  });

  it('lets any string in where spellings are folded', () => {
    expect(schemaOf(defineEnum([1, 'a'], { ignoreCase: true }), 'input')).toEqual({
      anyOf: [{ enum: [1, 'a'] }, { type: 'string' }],
    });
  });

  it('is a fresh object that the caller may change', () => {
    schemaOf(Color, 'output').enum.push('blue');
    expect(schemaOf(Color, 'output').enum).toEqual(['red', 'green']);
  });
});

it.each(['input', 'output'])('refuses an unknown target for its %s, naming it', (side) => {
  expect(() => Color['~standard'].jsonSchema[side]({ target: 'draft-04' })).toThrow(
    new EnumDefinitionError(
      'There is no target "draft-04": use one of draft-2020-12, draft-07, openapi-3.0.',
    ),
  );
});

it.each([
  [Color, 'RED', ' Option ignoreCase would accept it.'],
  [defineFlags(['Read']), 'read', ' Option ignoreCase would accept it.'],
  [defineFlags(['Read']), 2, ' Option unknownBits would accept it.'],
  [defineFlags(['Read']), -1, ' Combine flags with union and difference, not | and ~.'],
])('keeps advice for the programmer out of an issue (%#)', (subject, input, advice) => {
  const { message } = thrownBy(() => subject.parse(input));
  const issue = { message: message.replace(advice, '') };
  expect(message).toContain(advice);
  expect(subject['~standard'].validate(input).issues).toEqual([issue]);
  const Holder = defineVariants({ Held: subject });
  expect(Holder['~standard'].validate({ tag: 'Held', value: input }).issues).toMatchObject([issue]);
});
