// A conditional type under a `// Short way` comment only saves time. Here each of them is made to
// take its false branch, which is the general way, and no result may change.
import ts from 'typescript';
import { expect, it } from 'vitest';
import { errorsWith, parse, sourcesUnder } from '../support/type-core';
import { withoutTsd } from '../support/without-tsd';

const MARK = '// Short way';

const mapSources = (sources, edit) => Object.fromEntries(Object.entries(sources).map(edit));

/** The false branch is put on both sides, so that the type still distributes as it did. */
function withoutShortWays(text) {
  let marksLeft = text.split(MARK).length - 1;
  function rewritten(node) {
    if (ts.isConditionalTypeNode(node) && text.slice(node.pos, node.getStart()).includes(MARK)) {
      marksLeft--;
      const general = `(${rewritten(node.falseType)})`;
      return `${text.slice(node.pos, node.trueType.pos)} ${general} : ${general}`;
    }
    let result = '';
    let copied = node.pos;
    ts.forEachChild(node, (child) => {
      result += text.slice(copied, child.pos) + rewritten(child);
      copied = child.end;
    });
    return result + text.slice(copied, node.end);
  }
  const result = rewritten(parse(text));
  expect(marksLeft, 'marks that stand before no conditional type').toBe(0);
  return result;
}

const types = sourcesUnder('types');
const generalTypes = mapSources(types, ([path, text]) => [path, withoutShortWays(text)]);

it('takes the general way in place of a marked short way', () => {
  const text = `type Size<List> =\n${MARK}\nList extends [] ? 0 : Count<List>;`;
  expect(withoutShortWays(text).replace(/\s+/g, ' ')).toContain(
    '? ( Count<List>) : ( Count<List>);',
  );
  expect(generalTypes).not.toEqual(types);
});

it('passes the type tests without any short way', () => {
  // The build leaves `$class` out of the declarations, so it must be no property of an error here.
  const src = mapSources(sourcesUnder('src'), ([path, text]) => [
    path,
    text.replaceAll('  get $class()', '  static get $class()'),
  ]);
  const tests = mapSources(sourcesUnder('test-d'), ([path, text]) => [path, withoutTsd(text)]);
  const sources = { ...src, ...generalTypes, ...tests };
  expect(errorsWith(sources, Object.keys(tests))).toEqual([]);
});

const BRANDED = "'b' & Brand<'Name', 'b'>";
const KEYS = ['', "key: 'K';", 'key: Native.A;', `key: ${BRANDED};`, 'key: string;', "key?: 'K';"];
const VALUES = [
  '',
  'value: 1;',
  "value: 'v';",
  'value: Native.B;',
  `value: ${BRANDED};`,
  'value: 1 | 3;',
  'value: number;',
  'value: undefined;',
  'value?: 1;',
];
const OTHERS = [
  '',
  'readonly code: readonly [7, 8];',
  'code?: 7;',
  'code: 7; shout(): string;',
  'code: 7; [property: string]: unknown;',
];

/** Each row stands alone, beside a row with the same properties, and beside a different one. */
function definitionsWith(key, value, others) {
  const row = `{ ${key} ${value} ${others} }`;
  const alike = `{ ${key && "key: 'L';"} ${value && 'value: 2;'} ${others.replaceAll('7', '9')} }`;
  const lists = [`[${row}]`, `[${row}, ${alike}]`, `[${row}, ${row}]`, `[${row}, 5]`, `${row}[]`];
  const records = [`{ A: ${row}; B: ${alike} }`, `{ A: ${row}; 5: 5 }`, `Record<string, ${row}>`];
  return key ? lists : [...lists, ...records];
}

const DEFINITIONS = [
  ...KEYS.flatMap((key) => VALUES.flatMap((value) => definitionsWith(key, value, 'code: 7;'))),
  ...OTHERS.flatMap((others) =>
    ['', "key: 'K';"].flatMap((key) => definitionsWith(key, 'value: 1;', others)),
  ),
  ...["'b'", "'a'", '1', "'1'", '1 | 2', 'string', 'Native.A', 'Numeric.B', BRANDED].flatMap(
    (value) => [
      `{ A: 'a'; parse: 1; B: ${value} }`,
      `{ A: 'a'; B?: ${value} }`,
      `{ 1: 'A'; A: ${value} }`,
      `{ A: 'a' } | { B: ${value} }`,
      `['a', 1, ${value}]`,
      `{ A: ${BRANDED}; B: ${value} }`,
      `[${BRANDED}, ${value}]`,
    ],
  ),
  'typeof Native',
  'typeof Numeric',
];

/** Questions about a definition `D`, each to a type in a file of `types/`. */
const QUESTIONS = [
  ['definition/table', 'TableOf<D>'],
  ['definition/values', 'ValueTable<D>'],
  ['definition/values', 'DeclaredValue<D>'],
  ['definition/values', 'IsExact<D> extends true ? 1 : 0'],
  ['definition/entry', 'EntryTable<D, {}>'],
  ['definition/entry', "EntryOf<D, { brand: 'Other' }>"],
  ['definition/properties', "CellTable<D, 'code'>"],
  ['checks/options', "LookupProblem<D, 'code', false>"],
];

it('gives the same answers on both ways, for every kind of definition', () => {
  const ask = (way, file, question) => `import('./${way}/${file}').${question}`;
  const onBothWays = (file, question) =>
    `Gives<${ask('types', file, question)}, ${ask('general/types', file, question)}>`;
  const problem = ['checks/definition', 'DefinitionProblem<D, false>'];
  const program = `
    type Differences<D> =
      | ${onBothWays(...problem)}
      | ([${ask('types', ...problem)}] extends [never]
          ? ${QUESTIONS.map((each) => onBothWays(...each)).join(' | ')}
          : true);
    ${DEFINITIONS.map((each) => `{ const same: true = null! as Differences<${each}>; }`).join('\n')}`;
  const sources = {
    ...mapSources(generalTypes, ([path, text]) => [`general/${path}`, text]),
    ...sourcesUnder('test-d/core'),
    'both-ways.ts': program,
  };
  expect(errorsWith(sources, ['both-ways.ts'])).toEqual([]);
});
