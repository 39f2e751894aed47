export interface Shape {
  readonly enums: number;
  readonly members: number;
}

/** How one library defines an enum `name` from a record or a list, and then guards and parses. */
export interface Usage {
  readonly imports: string;
  readonly use: (name: string, record: string, list: string) => string;
}

const guardAndParse = (name: string, guard: string, parse: string): string =>
  `export const guarded${name} = ${guard} ? input : null;\n` +
  `export const parsed${name} = ${parse};`;

/** `more` is a further line for each enum. */
export const ours = (options = '', more: (name: string) => string = () => ''): Usage => ({
  imports: "import { defineEnum } from 'define-enum';",
  use: (name, record) =>
    `const ${name} = defineEnum(${record}${options && `, ${options}`});\n` +
    `${guardAndParse(name, `${name}.has(input)`, `${name}.parse(input)`)}\n${more(name)}`,
});

export const oursWithLookup: Usage = ours(
  '',
  (name) => `export const key${name}: 'Key7' = ${name}.byValue('${name}-7');`,
);

export const oursWithoutGuard: Usage = {
  imports: ours().imports,
  use: (name, record) => `export const parsed${name} = defineEnum(${record}).parse(input);`,
};

export const oursAsList: Usage = {
  imports: ours().imports,
  use: (name, _, list) => ours().use(name, list, list),
};

/** Merging branded members with `??` is where a low count can hide a slow type. */
export const oursBranded: Usage = ours(
  "{ brand: 'Brand' }",
  (name) => `export const merged${name} = guarded${name} ?? parsed${name};`,
);

/** One line for each member, from its key and value as source text. */
const eachMember = (record: string, line: (key: string, value: string) => string): string =>
  record.slice(1, -1).replace(/(\w+): ('.*')/g, (_, key, value) => line(key, value));

/** `ours`, with the record rewritten in another form. */
const oursAs = (rewrite: (record: string) => string, usage = ours()): Usage => ({
  imports: usage.imports,
  use: (name, record, list) => usage.use(name, rewrite(record), list),
});

const recordOfRows = (record: string): string =>
  `{${eachMember(record, (key, value) => `${key}: { value: ${value}, label: '' }`)}}`;

export const oursAsRows: Usage = oursAs(recordOfRows);

export const oursAsRowsWithoutValues: Usage = oursAs(
  (record) => `{${eachMember(record, (key, value) => `${key}: { label: ${value} }`)}}`,
);

const listOfRows = (record: string): string =>
  `[${eachMember(record, (key, value) => `{ key: '${key}', value: ${value}, codes: [${value}] }`)}]`;

export const oursAsListOfRows: Usage = oursAs(listOfRows);

export const oursWithListLookup: Usage = oursAs(
  listOfRows,
  ours(
    "{ lookups: ['codes'] }",
    (name) => `export const key${name}: 'Key7' = ${name}.byCodes('${name}-7');`,
  ),
);

export const oursAsNative: Usage = {
  imports: ours().imports,
  use: (name, record, list) =>
    `enum Native${name} {${eachMember(record, (key, value) => `${key} = ${value}`)}}\n` +
    ours().use(name, `Native${name}`, list),
};

export const oursAsMirroredRows: Usage = {
  imports: "import { defineEnum, mirror } from 'define-enum';",
  use: (name, record, list) =>
    `declare const enum Tag${name} {${eachMember(record, (key, value) => `${key} = ${value}`)}}\n` +
    ours().use(name, `mirror<typeof Tag${name}, { label: string }>(${recordOfRows(record)})`, list),
};

const passedAs = (parameter: string): Usage => ({
  imports:
    "import { defineEnum, type EnumOf } from 'define-enum';\n" +
    `declare function first<Value>(subject: ${parameter}): Value;`,
  use: ours('', (name) => `export const first${name} = first(${name});`).use,
});

export const oursAsEnumOf: Usage = passedAs('EnumOf<Value>');

export const oursAsEnumOfRows: Usage = oursAs(
  recordOfRows,
  passedAs('EnumOf<Value, { label: string }>'),
);

export function writeProgram({ imports, use }: Usage, { enums, members }: Shape): string {
  const definitions = Array.from({ length: enums }, (_, number) => {
    const name = `E${number}`;
    const values = Array.from({ length: members }, (_, member) => `'${name}-${member}'`);
    const record = values.map((value, member) => `Key${member}: ${value}`).join(',\n');
    return use(name, `{\n${record}\n}`, `[${values.join(',\n')}]`);
  });
  return [imports, 'declare const input: string;', ...definitions].join('\n');
}
