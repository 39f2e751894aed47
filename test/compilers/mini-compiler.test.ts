import { describe, expect, it } from 'vitest';
import { measure } from '../../bench/compile-time/measure';
import { errorsIn, fileName, open } from '../support/language-service';

const MINI = "import { defineEnum as defineMini } from 'define-enum/mini';";
const COLOR = `${MINI} const Color = defineMini({\n/** Stop. */\nRed: 'red' });`;

describe('what only the full entry does', () => {
  it.each([
    ['rows', "defineMini({ Red: { value: 'red' } })"],
    ['a list of rows', "defineMini([{ key: 'Red' }])"],
    ['an enum', 'defineMini(Color)'],
    ['an enum of the full entry', "defineMini(defineEnum(['red']))"],
    ['an option', "defineMini(['red'], { ignoreCase: true })"],
    ['an option beside its own', "defineMini(['red'], { brand: 'Color', default: 'red' })"],
  ])('is one error that says what to import, for %s', (_, call) => {
    expect(errorsIn(`${COLOR} const E = ${call}; E.parse('');`)).toEqual([
      expect.stringContaining("import 'define-enum'"),
    ]);
  });

  it.each('entries entryOf entryBy byOrdinal safeParse parseAll partition match'.split(' '))(
    'is one error that says what to import, for %s',
    (helper) => {
      expect(errorsIn(`${COLOR} Color.${helper}${helper === 'entries' ? '[0]' : '(1)'};`)).toEqual([
        expect.stringContaining('ImportDefineEnumInPlaceOfMini'),
      ]);
    },
  );
});

describe('the editor', () => {
  function completionsIn(source) {
    const { service, cursor } = open(source);
    const { entries } = service.getCompletionsAtPosition(fileName, cursor, {});
    return entries.map(({ name }) => name).join(' ');
  }

  it('offers the members, helpers and options that there are', () => {
    expect(completionsIn(`${COLOR} Color.¦`)).toBe(
      'byValue fromKey has hasKey keys members parse parseOr Red values',
    );
    expect(completionsIn(`${MINI} defineMini(['a'], { ¦ })`)).toBe('allowDuplicates brand name');
  });

  it("shows a member's comment", () => {
    const { service, cursor } = open(`${COLOR} Color.R¦ed`);
    expect(service.getQuickInfoAtPosition(fileName, cursor).documentation[0].text).toBe('Stop.');
  });
});

describe.each([3, 1000])('%i members', (size) => {
  const values = Array.from({ length: size }, (_, index) => `'v${index}'`);
  const record = `{ ${values.map((value, index) => `K${index}: ${value}`)} }`;

  function instantiations(entry, args) {
    const cost = measure(`
      import { defineEnum } from '${entry}';
      declare const input: string;
      const E = defineEnum(${args});
      E.has(input); E.parse(input); E.byValue('v1'); E.values;`);
    expect(cost.errors).toEqual([]);
    return cost.instantiations;
  }

  it.each([
    ['a list', `[${values}]`],
    ['a record', record],
    ['a branded record', `${record}, { brand: 'E' }`],
  ])('cost no more to compile than in the full entry, as %s', (_, args) => {
    // By its path, because `bench` is a package of its own.
    expect(instantiations('../../dist/mini.js', args)).toBeLessThanOrEqual(
      instantiations('define-enum', args),
    );
  });
});
