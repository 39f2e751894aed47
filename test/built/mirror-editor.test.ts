import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { completions, errorsIn, fileName, open } from '../support/language-service';

const TAG = "declare const enum Tag { Open = 'open', Paid = 'paid' }\n";
const OPEN = "Open: { value: 'open', label: 'a', code: 1 }";
const PAID = "Paid: { value: 'paid', label: 'b', code: 2 }";

/** The second row is on the file's fifth line. The uses must add no errors of their own. */
const withRows = (secondRow) => `${TAG}const E = defineEnum(
  mirror<typeof Tag, { label: string; code: number }>({ ${OPEN},
  ${secondRow}
}), { lookups: ['code'] });
E.entryOf(E.parse('')).label.length; E.byCode(1); E.Paid;`;

describe('a slip in a row', () => {
  it.each([
    ['another value', "Paid: { value: 'payd', label: 'b', code: 2 }", `'"paid"'`],
    ["another member's value", "Paid: { value: 'open', label: 'b', code: 2 }", `'"paid"'`],
    ['no value', "Paid: { label: 'b', code: 2 }", "Property 'value' is missing"],
    ['a missing property', "Paid: { value: 'paid', code: 2 }", "Property 'label' is missing"],
    ['a property of another type', "Paid: { value: 'paid', label: 'b', code: '2' }", "'number'"],
    ['a further property', PAID.replace('}', ', hex: 1 }'), "'hex' does not exist"],
    ['a misspelt property', PAID.replace('label', 'lable'), "'lable'"],
    ['a bare value', "Paid: 'paid'", 'label: string'],
    ['a row for no member', `${PAID}, Void: { value: 'void' }`, 'Add, rename or remove the key'],
  ])('gives one error on that row, for %s', (_, row, cause) => {
    const source = withRows(row);
    expect(errorsIn(source)).toEqual([expect.stringContaining(cause)]);
    const { service, text } = open(source);
    const [{ start }] = service.getSemanticDiagnostics(fileName);
    expect(text.slice(0, start).split('\n')).toHaveLength(5);
  });

  it('names a member that has no row', () => {
    expect(errorsIn(withRows(''))).toEqual([expect.stringContaining("Property 'Paid' is missing")]);
  });

  it('is not reported where there is none', () => {
    expect(errorsIn(withRows(PAID))).toEqual([]);
  });
});

/** The source after the quick fix "Add missing properties", on one line. */
function withMissingProperties(source) {
  const { service, text } = open(source);
  const [{ start, length, code }] = service.getSemanticDiagnostics(fileName);
  const [{ textChanges }] = service
    .getCodeFixesAtPosition(
      fileName,
      start,
      start + length,
      [code],
      ts.getDefaultFormatCodeSettings(),
      {},
    )
    .find(({ description }) => description === 'Add missing properties').changes;
  const fixed = textChanges.reduceRight(
    (sum, { span, newText }) =>
      sum.slice(0, span.start) + newText + sum.slice(span.start + span.length),
    text,
  );
  return fixed.slice(text.length - source.length).replace(/\s+/g, ' ');
}

describe('"Add missing properties"', () => {
  const NUMBERS = 'declare const enum Tag { Open = 1, Paid = 2 }';

  it.each([
    ['an empty list', TAG, '{}', "{ Open: 'open', Paid: 'paid' }"],
    ['a later member', TAG, "{ Open: 'open' }", "{ Open: 'open', Paid: 'paid' }"],
    ['numbers', NUMBERS, '{}', '{ Open: 1, Paid: 2 }'],
  ])('completes the values of %s', (_, tag, before, after) => {
    const fixed = withMissingProperties(`${tag} defineEnum(mirror<typeof Tag>(${before}));`);
    expect(fixed).toContain(after);
    expect(errorsIn(fixed)).toEqual([]);
  });

  it.each([
    ['an empty list', TAG, '{}', "{ Open: { value: 'open' }, Paid: { value: 'paid' } }", 2],
    ['a later member', TAG, `{ ${OPEN} }`, `{ ${OPEN}, Paid: { value: 'paid' } }`, 1],
    ['numbers', NUMBERS, '{}', '{ Open: { value: 1 }, Paid: { value: 2 } }', 2],
  ])('starts the rows of %s, and each then asks for the rest', (_, tag, before, after, started) => {
    const call = `mirror<typeof Tag, { label: string; code: number }>(${before})`;
    const fixed = withMissingProperties(`${tag} defineEnum(${call});`);
    expect(fixed).toContain(after);
    expect(errorsIn(fixed)).toEqual(Array(started).fill(expect.stringContaining('label, code')));
  });

  it('fails on a negative number, as the docs say', () => {
    const source = 'declare const enum Tag { Below = -1 } mirror<typeof Tag>({});';
    expect(() => withMissingProperties(source)).toThrow('Negative numbers');
  });
});

it("offers a row's properties", () => {
  expect(completions(withRows("Paid: { value: 'paid', ¦ }"))).toEqual(['code', 'label']);
});

it.each([
  ['values', "mirror<typeof Tag>({ Open: 'open', Paid: 'paid' })"],
  ['rows', `mirror<typeof Tag, { label: string; code: number }>({ ${OPEN}, ${PAID} })`],
])('says what to change when a rename leaves the list of %s behind', (_, call) => {
  expect(errorsIn(`${TAG.replace('Paid', 'Settled')} defineEnum(${call}).Settled;`)).toEqual([
    expect.stringMatching(/'Paid' does not exist .*Add, rename or remove the key to match/),
  ]);
});
