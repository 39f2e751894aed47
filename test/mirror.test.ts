import {
  defineEnum,
  EnumDefinitionError,
  extendEnum,
  mirror,
  omitMembers,
  toJsonSchema,
  withProps,
} from 'define-enum';
import { describe, expect, it } from 'vitest';

export declare const enum StatusTag {
  Open = 'open',
  Paid = 'paid',
}
type Shape = { label: string; code: number };

let language = 'en';
const Status = defineEnum(
  mirror<typeof StatusTag, Shape>({
    Open: { value: 'open', label: 'Awaiting payment', code: 10 },
    Paid: {
      value: 'paid',
      code: 20,
      get label() {
        return language === 'en' ? 'Paid' : 'Bezahlt';
      },
    },
  }),
  { name: 'Status', lookups: ['code'], default: 'Open', aliases: { settled: 'Paid' } },
);

describe('a mirror with rows', () => {
  it('has the values as its members, and the rows as its entries', () => {
    expect({ ...Status }).toEqual({ Open: 'open', Paid: 'paid' });
    expect(Status.entries[0]).toEqual({
      key: 'Open',
      value: 'open',
      ordinal: 0,
      label: 'Awaiting payment',
      code: 10,
    });
  });

  it('takes lookups, a default and aliases', () => {
    expect([Status.byCode(20), Status.byCode(99)]).toEqual(['Paid', 'Open']);
    expect([Status.parse('settled'), Status.parseOr('void')]).toEqual(['paid', 'open']);
  });

  it('keeps a label live, in a derived enum too', () => {
    const derived = [
      Status,
      omitMembers(extendEnum(Status, { Void: { label: 'Void', code: 30 } }), ['Void']),
      withProps(Status, { Open: { isFinal: false }, Paid: { isFinal: true } }),
    ];
    const labels = () => derived.map((each) => each.entryOf(Status.Paid).label);
    expect(labels()).toEqual(['Paid', 'Paid', 'Paid']);
    language = 'de';
    expect(labels()).toEqual(['Bezahlt', 'Bezahlt', 'Bezahlt']);
  });

  it('gives its rows to a schema', () => {
    expect(toJsonSchema(Status, { description: ({ code }) => `${code}` }).oneOf).toEqual([
      { const: 'open', description: '10' },
      { const: 'paid', description: '20' },
    ]);
  });

  it('is refused when two rows share a lookup, which the compiler cannot see', () => {
    const rows = mirror<typeof StatusTag, Shape>({
      Open: { value: 'open', label: '', code: 1 },
      Paid: { value: 'paid', label: '', code: 1 },
    });
    expect(() => defineEnum(rows, { lookups: ['code'] })).toThrow(EnumDefinitionError);
  });
});
