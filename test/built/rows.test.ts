import { describe, expect, it } from 'vitest';
import { completions, errorsIn, fileName, open } from '../support/language-service';

const SHAPE = 'satisfies EnumRows<{ label: string; weight?: number }>';
const record = (row) => `{\nA: { value: 'a', label: 'A' },\nB: { ${row} },\n}`;
const list = (row) => `[\n{ key: 'A', label: 'A' },\n{ key: 'B', ${row} },\n]`;

describe.each([
  ['a record', record],
  ['a list', list],
  ['a constant record', (row) => `${record(row)} as const`],
  ['a constant list', (row) => `${list(row)} as const`],
])('rows of a declared shape, in %s', (_, rowsWith) => {
  const defined = (row) => `const E = defineEnum(${rowsWith(row)} ${SHAPE}); E.parse(''); E.A;`;

  it('compile when they are right, and keep their members literal', () => {
    expect(errorsIn(`${defined("value: -2, label: 'B'")} const b: -2 = E.B;`)).toEqual([]);
  });

  it.each([
    ['a misspelt value', "vaule: 'b', label: 'B'", "Did you mean to write 'value'?"],
    ['a misspelt property', "value: 'b', lable: 'B'", "Did you mean to write 'label'?"],
    ['an unknown property', "label: 'B', colour: 1", "'colour' does not exist"],
    ['a missing property', "value: 'b'", "'label' is missing"],
    ['a property of another type', 'label: 2', "'number' is not assignable to type 'string'"],
  ])('give one error for %s, on that row', (_, row, cause) => {
    expect(errorsIn(defined(row))).toEqual([expect.stringContaining(cause)]);
    const { service, text } = open(defined(row));
    const [{ start }] = service.getSemanticDiagnostics(fileName);
    const line = text.split('\n')[text.slice(0, start).split('\n').length - 1];
    expect(line).toContain(row);
  });

  it('are completed by the editor', () => {
    expect(completions(defined('¦'))).toEqual(['label', 'value', 'weight']);
  });
});
