import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { defineVariants, EnumDefinitionError } from 'define-enum';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { thrownBy } from './support/thrown';

const schemaOf = (payloads, options, side = 'input') =>
  defineVariants(payloads)['~standard'].jsonSchema[side](options);

/** A payload that is described by this JSON Schema. */
const describedBy = (input) => ({
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) => ({ value }),
    jsonSchema: { input },
  },
});

const treeOf = (meta) => {
  const Tree = z
    .object({
      get children() {
        return z.array(Tree);
      },
    })
    .meta(meta);
  return Tree;
};
const Tree = treeOf({ $id: 'https://example.com/tree' });
const Named = z.string().meta({ id: 'Named' });

describe.each([
  ['draft-07', Ajv],
  ['draft-2020-12', Ajv2020],
])('in %s', (target, Validator) => {
  const compile = (payloads, side) =>
    new Validator({ strict: true }).compile(schemaOf(payloads, { target }, side));

  it.each([
    ['an $id', Tree],
    ['an $id within', z.object({ children: z.array(Tree) })],
    ['a registered id', z.object({ const: Named, default: Named })],
    ['a registered id at its root', treeOf({ id: 'Tree' })],
    ['a $ref in its data', z.object({ $ref: z.literal('#/a') }).default({ $ref: '#/a' })],
    ['a default', z.string().default('a')],
  ])('agrees with parse on two payloads with %s', (_, payload) => {
    const payloads = { First: payload, Second: payload };
    const values = [
      undefined,
      'a',
      1,
      { $ref: '#/a' },
      { const: 'a', default: 'b' },
      { const: 1, default: 'b' },
      { children: [{ children: [] }] },
      { children: [{ children: [1] }] },
    ];
    const inputs = ['First', 'Second'].flatMap((tag) => values.map((value) => ({ tag, value })));
    const parsed = inputs.map((input) => defineVariants(payloads).safeParse(input).data);
    const [acceptsInput, acceptsOutput] = [compile(payloads, 'input'), compile(payloads, 'output')];
    expect(inputs.map((input) => acceptsInput(input))).toEqual(parsed.map(Boolean));
    expect(new Set(parsed.filter(Boolean).map((variant) => acceptsOutput(variant)))).toEqual(
      new Set([true]),
    );
  });

  it('requires a payload with a default in the output alone', () => {
    const payloads = { Note: z.string().default('') };
    expect(['input', 'output'].map((side) => compile(payloads, side)({ tag: 'Note' }))).toEqual([
      true,
      false,
    ]);
  });

  it('follows references by address and by anchor', () => {
    const anchor = target === 'draft-07' ? { $id: '#flag' } : { $anchor: 'flag' };
    const Linked = describedBy(() => ({
      $id: 'https://example.com/a/root',
      anyOf: [
        { $ref: 'count' },
        { $ref: '#flag' },
        { $ref: 'https://example.com/a/count#/definitions/none' },
      ],
      definitions: {
        'a/b c': { $id: 'count', type: 'integer', definitions: { none: { type: 'null' } } },
        flag: { ...anchor, type: 'boolean' },
      },
    }));
    const accepts = compile({ Linked }, 'input');
    expect([1, true, null, 'a'].map((value) => accepts({ tag: 'Linked', value }))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });
});

it('leaves data that looks like a reference as it is', () => {
  const data = { $ref: '#/a', $id: 'a' };
  const schema = { const: data, default: data, enum: [data], examples: [data] };
  const { anyOf } = schemaOf({ Link: describedBy(() => schema) }, { target: 'openapi-3.0' });
  expect(anyOf[0].properties.value).toEqual(schema);
});

it('hands libraryOptions on to the payloads', () => {
  const input = vi.fn(() => ({}));
  const options = { target: 'draft-07', libraryOptions: { unrepresentable: 'any' } };
  schemaOf({ Any: describedBy(input) }, options);
  expect(input).toHaveBeenCalledWith(options);
  expect(schemaOf({ Day: z.date() }, options).anyOf[0].properties.value).toEqual({});
});

it.each([
  [z.date(), 'draft-07', 'The payload of "Odd" has no input schema for draft-07: Date cannot'],
  [Tree, 'openapi-3.0', 'The payload of "Odd" refers to its own parts, which openapi-3.0 cannot'],
])('names the payload that a target cannot say %#', (Odd, target, message) => {
  const error = thrownBy(() => schemaOf({ Odd }, { target }));
  expect(error).toBeInstanceOf(EnumDefinitionError);
  expect(error.message).toContain(message);
});
