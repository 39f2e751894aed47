// Every way to hold an enum of `T` in a generic function, crossed with every way to use it.

const PREAMBLE = `
import { comparator, defineEnum, enumMap, enumSet, extendEnum, omitMembers, openEnum, pickMembers, withProps } from 'define-enum';
import type { Enum, EnumEntry, EnumKey, EnumMap, EnumOf, EnumSet, EnumValue, OpenEnum, Unrecognized } from 'define-enum';
`;

/** Each is the type parameters, the type of `given`, the enum made from it, and its members if not `T`. */
const SUBJECTS = {
  list: ['T extends string', 'readonly T[]', 'defineEnum(given)'],
  mutableList: ['T extends string', 'T[]', 'defineEnum(given)'],
  numberList: ['T extends number', 'readonly T[]', 'defineEnum(given)'],
  mixedList: ['const T extends string | number', 'readonly T[]', 'defineEnum(given)'],
  nonEmptyList: ['T extends string', 'readonly [T, ...T[]]', 'defineEnum(given)'],
  pair: ['T extends string', 'readonly [T, T]', 'defineEnum(given)'],
  spreadSet: ['T extends string', 'Set<T>', 'defineEnum([...given])'],
  tolerantList: ['T extends string', 'readonly T[]', 'defineEnum(given, { ignoreCase: true })'],
  namedList: ['T extends string', 'readonly T[]', "defineEnum(given, { name: 'Name' })"],
  brandedList: ['T extends string', 'readonly T[]', "defineEnum(given, { brand: 'Name' })"],
  record: ['T extends string', 'Record<string, T>', 'defineEnum(given)'],
  numberRecord: ['T extends number', 'Readonly<Record<string, T>>', 'defineEnum(given)'],
  keyedRecord: ['K extends string, T extends string', 'Record<K, T>', 'defineEnum(given)'],
  fixedRecord: ['T extends string', '{ A: T; B: T }', 'defineEnum(given)'],
  sharedRecord: [
    'T extends string',
    '{ A: T; B: T }',
    'defineEnum(given, { allowDuplicates: true })',
  ],
  rows: ['T extends string', 'Record<string, { value: T; label: string }>', 'defineEnum(given)'],
  rowList: ['T extends string', 'readonly { value: T; label: string }[]', 'defineEnum(given)'],
  anyEnum: ['T', 'EnumOf<T>', 'given'],
  anyTextEnum: ['T extends string', 'EnumOf<T>', 'given'],
  redefined: ['T extends string', 'EnumOf<T>', 'defineEnum(given)'],
  madeTolerant: ['T extends string', 'EnumOf<T>', 'defineEnum(given, { ignoreCase: true })'],
  fromValues: ['T extends string | number', 'EnumOf<T>', 'defineEnum(given.values)'],
  typedList: ['T extends string', 'Enum<readonly T[]>', 'given'],
  typedRecord: ['T extends string', 'Enum<Record<string, T>>', 'given'],
  wholeList: ['const L extends readonly string[], T extends L[number]', 'L', 'defineEnum(given)'],
  wholeRecord: ['const R extends Record<string, T>, T extends string', 'R', 'defineEnum(given)'],
  wholeListOfText: ['const L extends readonly string[]', 'L', 'defineEnum(given)', 'string'],
  wholeRecordOfText: ['const R extends Record<string, string>', 'R', 'defineEnum(given)', 'string'],
  wholeListOfAny: [
    'const L extends readonly string[]',
    'L',
    'defineEnum(given)',
    'string | number',
  ],
  keyedRecordOfText: ['K extends string', 'Record<K, string>', 'defineEnum(given)', 'string'],
  typedByWholeList: ['L extends readonly string[]', 'Enum<L>', 'given', 'EnumValue<Enum<L>>'],
  ownOptions: ['O extends { trim?: boolean }', 'O', "defineEnum(['a', 'b'], given)", "'a' | 'b'"],
  ownBrand: ['B extends string', 'B', "defineEnum(['a', 'b'], { brand: given })", "'a' | 'b'"],
  subtype: ["E extends Enum<{ A: 'a'; B: 'b' }>", 'E', 'given', "'a' | 'b'"],
  subtypeOfWide: ['E extends Enum<readonly string[]>', 'E', 'given', 'string'],
  subtypeOfAny: ['E extends EnumOf<T>, T', 'E', 'given'],
  extended: ['T extends string', 'EnumOf<T>', 'extendEnum(given, [] as T[])'],
  extendedList: [
    'T extends string',
    'readonly T[]',
    "extendEnum(defineEnum(given), ['none'])",
    "T | 'none'",
  ],
  pickedList: ['T extends string', 'readonly T[]', 'pickMembers(defineEnum(given), [] as never[])'],
  redefinedList: [
    'T extends string',
    'readonly T[]',
    'defineEnum(defineEnum(given), { trim: true })',
  ],
  picked: ['T extends string', 'EnumOf<T>', 'pickMembers(given, [] as string[])'],
  omitted: ['T extends string', 'EnumOf<T>', 'omitMembers(given, [] as string[])'],
};

/** Each is a type, and an expression on `subject`, `input` and `member` that must have it. */
const USES = {
  define: ['object', 'subject'],
  parse: ['T', 'subject.parse(input)'],
  parseAsEnumValue: ['unknown', 'subject.parse(input) satisfies EnumValue<typeof subject>'],
  enumValue: ['T', 'subject.parse(input) as EnumValue<typeof subject>'],
  keyAsEnumKey: ['unknown', 'subject.keys[0] satisfies EnumKey<typeof subject>'],
  entryAsEnumEntry: ['unknown', 'subject.entries[0] satisfies EnumEntry<typeof subject>'],
  parseAsCallback: ['T[]', '[input].map(subject.parse)'],
  parseOrMember: ['T', 'subject.parseOr(input, member)'],
  parseOrNull: ['T | null', 'subject.parseOr(input, null)'],
  parseOrAsValue: ['<F>(input: unknown, fallback: F) => T | F', 'subject.parseOr'],
  safeParse: ['T | undefined', 'subject.safeParse(input).data'],
  parseAll: ['T[]', 'subject.parseAll(input)'],
  partition: ['{ valid: T[]; invalid: unknown[] }', 'subject.partition([input])'],
  values: ['readonly T[]', 'subject.values'],
  firstValue: ['T | undefined', 'subject.values[0]'],
  mappedValues: ['T[]', 'subject.values.map((value) => value)'],
  keys: ['readonly string[]', 'subject.keys'],
  entries: ['T[]', 'subject.entries.map((entry) => entry.value)'],
  entryKeys: ['string[]', 'subject.entries.map((entry) => entry.key)'],
  members: ['Readonly<Record<string, T | undefined>>', 'subject.members'],
  iterate: ['T[]', '[...subject]'],
  has: ['T | undefined', 'subject.has(input) ? input : undefined'],
  hasThenEntry: ['unknown', 'subject.has(input) && subject.entryOf(input)'],
  hasAsFilter: ['T[]', '[input].filter(subject.has)'],
  hasKey: ['string | undefined', 'subject.hasKey(input) ? input : undefined'],
  byValue: ['string | undefined', 'subject.byValue(input)'],
  byMember: ['string | undefined', 'subject.byValue(member)'],
  reassigned: ['unknown', '[subject.parse(input)].push(member)'],
  inSet: ['boolean', 'new Set(subject.parseAll(input)).has(member)'],
  compared: ['boolean', 'subject.parse(input) === member'],
  amongValues: ['boolean', 'subject.values.includes(subject.parse(input))'],
  byOrdinal: ['string | undefined', 'subject.byOrdinal(0)'],
  fromKey: ['T | undefined', 'subject.fromKey(input)'],
  entryOf: ['number', 'subject.entryOf(member).ordinal'],
  entryOfParsed: ['number', 'subject.entryOf(subject.parse(input)).ordinal'],
  entryBy: ['T | undefined', "subject.entryBy('key', input)?.value"],
  validate: ['{ value?: T; issues?: unknown }', "subject['~standard'].validate(input)"],
  asEnumOf: ['EnumOf<T>', 'subject'],
  open: ['OpenEnum<T>', 'openEnum(subject)'],
  openParse: ['T | Unrecognized', 'openEnum(subject).parse(input)'],
  set: ['EnumSet<T>', 'enumSet(subject, [member])'],
  map: ['EnumMap<T, number>', 'enumMap(subject, () => input as number)'],
  anyMap: ['unknown', 'enumMap(subject, () => 1)'],
  anySet: ['unknown', 'enumSet(subject)'],
  anyOpen: ['unknown', 'openEnum(subject)'],
  anyOrder: ['unknown', 'comparator(subject)'],
  anyEntries: ['unknown', 'subject.entries.map((entry) => entry.ordinal)'],
  anyProps: ['unknown', 'withProps(subject, input as Record<string, { note: string }>)'],
  sort: ['T[]', '[member].sort(comparator(subject))'],
};

export const genericPrograms = Object.fromEntries(
  Object.entries(SUBJECTS).map(([name, [parameters, given, subject, member = 'T']]) => {
    const functions = Object.entries(USES).map(
      ([use, [type, expression]]) =>
        `export function ${use}<${parameters}>(given: ${given}, input: unknown, member: ${member}): ${type.replace(/\bT\b/g, `(${member})`)} {
          const subject = ${subject};
          return ${expression};
        }`,
    );
    return [`generic/${name}.ts`, PREAMBLE + functions.join('\n')];
  }),
);
