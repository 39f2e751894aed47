import { describe, expect, it } from 'vitest';
import { completions, fileName, hover, open } from '../support/language-service';

const members = (red, green) =>
  `{\n/** Stop. */\nRed${red},\n/** @deprecated Use Red. */\nGreen${green},\n}`;
const record = members(": 'red'", ": 'green'");

describe.each([
  ['a plain enum', `const Color = defineEnum(${record});`],
  ['a branded enum', `const Color = defineEnum(${record}, { brand: 'Color' });`],
  [
    'rows',
    `const Color = defineEnum(${members(': { hex: 1 }', ': { hex: 2 }')}, { lookups: ['hex'] });`,
  ],
  ['a native enum', `enum Tag ${members('', '')}\nconst Color = defineEnum(Tag);`],
  [
    'a mirror',
    `declare enum Tag ${members(' = 1', ' = 2')}\nconst Color = defineEnum(mirror<typeof Tag>({ Red: 1, Green: 2 }));`,
  ],
  [
    'a mirror with rows',
    `declare const enum Tag ${members(" = 'r'", " = 'g'")}\nconst Color = defineEnum(mirror<typeof Tag, { hex: 1 }>({ Red: { value: 'r', hex: 1 }, Green: { value: 'g', hex: 1 } }));`,
  ],
  ['an enum with new options', `const Color = defineEnum(defineEnum(${record}), { trim: true });`],
  ['an extended enum', `const Color = extendEnum(defineEnum(${record}), ['blue']);`],
  ['a subset', `const Color = omitMembers(extendEnum(defineEnum(${record}), ['blue']), ['blue']);`],
  [
    'an enum with added properties',
    `const Color = withProps(defineEnum(${record}), { 'R\\x65d': {}, 'Gr\\x65en': {} });`,
  ],
  ['flags', `const Color = defineFlags(${members(': 1', ': 2')});`],
  ['variants', `const Color = defineVariants(${members(': null', ': null')});`],
])('a member of %s', (_, definition) => {
  it('shows its comment', () => {
    expect(hover(`${definition}\nColor.R¦ed;`).comment).toBe('Stop.');
  });

  it('is struck out where it is deprecated', () => {
    const { service, text } = open(`${definition}\nconsole.log(Color.Red, Color.Green);`);
    const struck = service
      .getSuggestionDiagnostics(fileName)
      .filter((each) => each.reportsDeprecated);
    expect(struck.map(({ start }) => start)).toEqual([text.lastIndexOf('Green')]);
  });

  it('leads to its definition', () => {
    const { service, text, cursor } = open(`${definition}\nColor.R¦ed;`);
    const targets = service.getDefinitionAtPosition(fileName, cursor);
    expect(targets.map(({ textSpan }) => textSpan.start)).toEqual([text.indexOf('Red')]);
  });

  it('is renamed with its uses', () => {
    const source = `${definition.replace('\nRed', '\nR¦ed')}\nColor.Red;\nColor.members.Red;`;
    const { service, text, cursor } = open(source);
    const renamed = service.findRenameLocations(fileName, cursor, false, false, {});
    const occurrences = [...text.matchAll(/(?<!Use )Red/g)].map(({ index }) => index);
    expect(renamed.map(({ textSpan }) => textSpan.start).sort((a, b) => a - b)).toEqual(
      occurrences,
    );
  });
});

describe('completion', () => {
  const rows = "{ Germany: { value: 'DE', dial: 49, alpha3: 'DEU' }, France: { dial: 33 } }";

  it.each([
    ["{ lookups: ['¦'] }", ['alpha3', 'dial']],
    ["{ brand: 'Country', default: '¦' }", ['France', 'Germany']],
    ["{ aliases: { brd: '¦' } }", ['France', 'Germany']],
  ])('in %s offers %j', (options, names) => {
    expect(completions(`defineEnum(${rows}, ${options});`)).toEqual(names);
    expect(completions(`defineEnum(defineEnum(${rows}), ${options});`)).toEqual(names);
  });

  it('offers the options', () => {
    expect(completions(`defineEnum(${rows}, { trim: true, ¦ });`)).toEqual(
      'acceptKeys aliases allowDuplicates brand default ignoreCase ignoreSeparators lookups message name numericStrings'.split(
        ' ',
      ),
    );
  });

  it.each(['', '<typeof Country, number>'])('offers the keys that enumMap%s lacks', (types) => {
    const call = `const Country = defineEnum(${rows}); enumMap${types}(Country, `;
    expect(completions(`${call}{ ¦ });`)).toEqual(['France', 'Germany']);
    expect(completions(`${call}{ France: 1, ¦ });`)).toEqual(['Germany']);
  });

  it("offers the properties of a cell's declared type", () => {
    const call = `const Country = defineEnum(${rows}); enumMap<typeof Country, { size: number }>`;
    expect(completions(`${call}(Country, { France: { ¦ } });`)).toEqual(['size']);
  });

  it('offers the handlers that match still lacks', () => {
    const definition = `const Country = defineEnum(${rows}, { brand: 'Country' });`;
    expect(completions(`${definition} Country.match(Country.France, { ¦ });`)).toEqual([
      'France',
      'Germany',
    ]);
    expect(
      completions(`${definition} Country.match(Country.France, { France: () => 1, ¦ });`),
    ).toEqual(['Germany']);
  });
});

describe('the hover', () => {
  const plain = "const Color = defineEnum({ Red: 'red', Green: 'green' });";
  const branded = "const Color = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Color' });";
  const mirrored =
    'declare enum Tag { Red = 1, Green = 2 } const Color = defineEnum(mirror<typeof Tag>({ Red: 1, Green: 2 }));';
  const definition = '{ readonly Red: "red"; readonly Green: "green"; }';

  it.each([
    [plain, 'Color.R¦ed', '(property) Red: "red"'],
    [plain, 'const c¦olor = Color.parse(1)', 'const color: "red" | "green"'],
    [plain, 'C¦olor', `const Color: Enum<${definition}, {}>`],
    [branded, 'Color.R¦ed', '(property) Red: Branded<"red", "Color">'],
    [
      branded,
      'const c¦olor = Color.parse(1)',
      'const color: Branded<"red", "Color"> | Branded<"green", "Color">',
    ],
    [branded, 'C¦olor', `const Color: Enum<${definition}, { readonly brand: "Color"; }>`],
    [
      branded,
      "const W¦arm = pickMembers(Color, ['Red'])",
      'const Warm: Enum<{ readonly Red: "red"; }, { readonly brand: "Color"; }>',
    ],
    [plain, 'const c¦olor = Color.fromKey(1)', 'const color: "red" | "green" | undefined'],
    [plain, 'const k¦ey = Color.keys[0]', 'const key: "Red" | "Green"'],
    [plain, 'const k¦ey = Color.byValue(Color.parse(1))', 'const key: "Red" | "Green"'],
    [
      plain,
      'const e¦ntry = Color.entryOf(Color.parse(1))',
      'const entry: { readonly key: "Red"; readonly value: "red"; readonly ordinal: number; } | { readonly key: "Green"; readonly value: "green"; readonly ordinal: number; }',
    ],
    [mirrored, 'Color.R¦ed', '(property) Red: Tag.Red'],
    [mirrored, 'const c¦olor = Color.parse(1)', 'const color: Tag'],
    [mirrored, 'C¦olor', 'const Color: Enum<typeof Tag, {}>'],
    ['', "const S¦ize = defineEnum(['s', 'm'])", 'const Size: Enum<readonly ["s", "m"], {}>'],
  ])('is short: %#', (setup, use, expected) => {
    expect(hover(`${setup}\n${use};`).type).toBe(expected);
  });

  it('of a helper has its comment, where it is called too', () => {
    expect(hover(`${plain} Color.pa¦rse(1);`).comment).toContain('Throws an `EnumParseError`');
  });
});
