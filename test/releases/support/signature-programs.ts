// What users derive from the type of each function and helper, and from the keys of each result.

const PREAMBLE = `
const Color = lib.defineEnum({ Red: 'red', Green: 'green' });
const Access = lib.defineFlags(['Read', 'Write']);
const Fill = lib.defineVariants({ Solid: Color, None: null });
type Color = lib.EnumValue<typeof Color>;
`;

/** The arguments of a usual call of each exported function. */
export const EXPORTS = {
  breakingChanges: ['Color', '{}'],
  comparator: ['Color'],
  defineEnum: ["['a', 'b']", '{ trim: true }'],
  defineFlags: ["['Read', 'Write']", "{ name: 'Access' }"],
  defineVariants: ['{ None: null }', "{ name: 'Fill' }"],
  enumMap: ['Color', '{ Red: 1, Green: 2 }'],
  enumSet: ['Color', "['red']"],
  extendEnum: ['Color', "{ Blue: 'blue' }"],
  isOneOf: ['Color.parse(1)', "['red']"],
  mirror: ["{ Red: 'red' }"],
  nextMember: ['Color', "'red'", '{ wrap: true }'],
  omitMembers: ['Color', "['Red']"],
  openEnum: ['Color'],
  pickMembers: ['Color', "['Red']"],
  previousMember: ['Color', "'red'", '{ wrap: true }'],
  storedValues: ['Color'],
  toJsonSchema: ['Color', '{ names: true }'],
  unbrand: ['Color.Red'],
  withProps: ['Color', '{ Red: { hex: 1 }, Green: { hex: 2 } }', '{ trim: true }'],
};

const HELPERS = {
  'Color.byOrdinal': ['0'],
  'Color.byValue': ["'red'"],
  'Color.entryBy': ["'key'", "'Red'"],
  'Color.entryOf': ["'red'"],
  'Color.fromKey': ["'Red'"],
  'Color.has': ["'red'"],
  'Color.hasKey': ["'Red'"],
  'Color.match': ["'red'", '{ Red: () => 1 }', '() => 2'],
  'Color.parse': ["'red'"],
  'Color.parseAll': ["['red']"],
  'Color.parseOr': ["'red'", 'null'],
  'Color.partition': ["['red']"],
  'Color.safeParse': ["'red'"],
  'Access.format': ['1'],
  'Access.hasAll': ['1', '1'],
  'Access.keysOf': ['1'],
  'Access.parseOr': ["'Read'", 'null'],
  'Access.union': ['1', '2'],
  'Fill.Solid': ["'red'"],
  'Fill.match': ['Fill.None()', '{ None: () => 1 }', '() => 2'],
  'Fill.parseOr': ['1', 'null'],
  'Fill.safeParse': ['1'],
};

const signatureUses = (callee, given) => [
  ...given.map(
    (each, at) => `const parameter${at}: Parameters<typeof ${callee}>[${at}] = ${each};`,
  ),
  ...given.map(
    (_, at) =>
      `const inhabited${at}: [Parameters<typeof ${callee}>[${at}]] extends [never] ? 0 : 1 = 1;`,
  ),
  `const result: ReturnType<typeof ${callee}> = ${callee}(${given});`,
  `const wrapper = (...given: Parameters<typeof ${callee}>): ReturnType<typeof ${callee}> => ${callee}(...given);`,
  `const bound = ${callee}.bind(undefined)(${given});`,
];

const ENUM_HELPERS =
  'values keys entries members has hasKey parse parseOr safeParse parseAll partition byValue byOrdinal fromKey entryOf entryBy ~standard';
const ISSUE = 'enumName received expected suggestion';

/** Each is a type, and the names of all its properties. */
const KEYS = {
  Brand: ["lib.Brand<'Name', 'a'>", '~value ~brand'],
  Enum: ['typeof Color', `Red Green match ${ENUM_HELPERS}`],
  EnumEntry: ['lib.EnumEntry<typeof Color>', 'key value ordinal'],
  EnumMap: ['lib.EnumMap<Color, 1>', 'get'],
  EnumOf: ['lib.EnumOf<Color>', ENUM_HELPERS],
  EnumSet: [
    'lib.EnumSet<Color>',
    'values size has union intersection difference complement toJSON',
  ],
  Flags: [
    'typeof Access',
    'Read Write members union intersection difference toggle hasAll hasAny keysOf format has parse parseOr safeParse ~standard',
  ],
  OpenEnum: ['lib.OpenEnum<Color>', 'parse parseOr safeParse ~standard'],
  ParseFailure: ['lib.ParseFailure', 'success data error'],
  ParseIssue: ['lib.ParseIssue', ISSUE],
  Variant: ['lib.EnumValue<typeof Fill>', 'tag value'],
  Variants: ['typeof Fill', 'Solid None tags members has match parse parseOr safeParse ~standard'],
  EnumParseError: ['lib.EnumParseError', `name message stack cause issues toJSON ${ISSUE}`],
  EnumDefinitionError: ['lib.EnumDefinitionError', 'name message stack cause'],
  'a map': ['ReturnType<typeof makeMap>', 'get'],
};

function keyUses(type, names) {
  const table = names.split(' ').map((name) => `'${name}': 0`);
  return [
    'const makeMap = () => lib.enumMap(Color, () => 1);',
    `const table: Record<Exclude<keyof ${type}, typeof Symbol.iterator>, 0> = { ${table} };`,
    `const template = (key: Exclude<keyof ${type}, typeof Symbol.iterator>) => \`\${key}\`;`,
  ];
}

const program = (statements) =>
  `import * as lib from 'define-enum';${PREAMBLE}${statements.join('\n')}`;

export const signaturePrograms = Object.fromEntries([
  ...Object.entries(EXPORTS).map(([name, given]) => [
    `signatures/${name}.ts`,
    `import { ${name} } from 'define-enum';\n${program(signatureUses(name, given))}`,
  ]),
  ...Object.entries(HELPERS).map(([name, given]) => [
    `signatures/${name}.ts`,
    program(signatureUses(name, given)),
  ]),
  ...Object.entries(KEYS).map(([name, [type, names]]) => [
    `signatures/keyof ${name}.ts`,
    program(keyUses(type, names)),
  ]),
]);
