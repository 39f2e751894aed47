// Source text for enums that the types cannot see whole. `yes` and `no` are booleans to the compiler.
import fc from 'fast-check';

export const PRELUDE = `
import { defineEnum, extendEnum, omitMembers, pickMembers, withProps } from 'define-enum';
import { defineEnum as defineMini } from 'define-enum/mini';
import 'define-enum/globals';
const [yes, no]: boolean[] = [true, false];
const maybe = <const Value>(value: Value, given: boolean) => (given ? value : undefined);
const either = <const Left, const Right>(left: Left, right: Right, isLeft: boolean): Left | Right =>
  isLeft ? left : right;
`;

const MEMBERS = [
  { key: 'A', value: "'a'", code: 1 },
  { key: 'B', value: "'b'", code: 2 },
  { key: 'C', value: '3', code: 3 },
];

const flag = fc.constantFrom('yes', 'no');
const someMembers = fc.subarray(MEMBERS, { minLength: 1 });
const text = (strings, ...parts) =>
  fc.tuple(...parts).map((texts) => String.raw({ raw: strings }, ...texts));

/** One of the texts, or a choice between two that is made at run time. */
const orChoice = (texts) =>
  fc.oneof(texts, text`either(${texts}, ${texts}, ${flag})`, text`(${flag} ? ${texts} : ${texts})`);

const written = (open, close, write) =>
  someMembers
    .chain((members) => fc.tuple(...members.map(write)))
    .map((items) => `(${open}${items.join(', ')}${close} as const)`);

const orAbsent = (value) =>
  fc.oneof(
    fc.constant(value),
    flag.map((given) => `maybe(${value}, ${given})`),
  );

const cellsOf = ({ value, code }) =>
  fc
    .tuple(
      orAbsent(value).map((held) => `value: ${held}`),
      fc.oneof(
        orAbsent(`${code}`),
        orChoice(fc.constantFrom(`[${code}] as const`, `[${code}, ${code}0] as const`)),
      ),
    )
    .map(([stated, cell]) => `${stated}, code: ${cell}`);

const valueList = written('[', ']', ({ value }) => fc.constant(value));
const valueRecord = written('{', '}', ({ key, value }) =>
  fc.oneof(
    fc.constant(`${key}: ${value}`),
    flag.map((given) => `...(${given} ? { ${key}: ${value} as const } : {})`),
    flag.map((isLeft) => `${key}: either(${value}, 'z${key}', ${isLeft})`),
  ),
);
const compiledEnum = written('{', '}', ({ key, code }) =>
  fc.constant(`${key}: ${code}, ${code}: '${key}'`),
);
const rowList = written('[', ']', (member) =>
  cellsOf(member).map((cells) => `{ key: '${member.key}', ${cells} }`),
);
const rowRecord = written('{', '}', (member) =>
  cellsOf(member).map((cells) => `${member.key}: { ${cells} }`),
);

const orFiltered = (list) => fc.oneof(list, text`${list}.filter((_, at) => at !== ${fc.nat(2)})`);

const values = orChoice(fc.oneof(orFiltered(valueList), valueRecord, compiledEnum));
const rows = orChoice(fc.oneof(orFiltered(rowList), rowRecord));

const tolerance = fc.constantFrom(
  '{}',
  '{ ignoreCase: true }',
  "{ default: 'A' }",
  '{ acceptKeys: true }',
  "{ brand: 'Name' }",
);
const options = orChoice(tolerance.map((each) => `(${each} as const)`));
const lookups = orChoice(
  fc.constantFrom("(['code'] as const)", "(['code'] as const)", '([] as const)'),
);

const defined = fc.oneof(
  text`defineEnum(${values}, ${options})`,
  text`defineEnum(${rows}, { ...${tolerance}, lookups: ${lookups} })`,
);

const keys = orChoice(orFiltered(written('[', ']', ({ key }) => fc.constant(`'${key}'`))));
const parent = orChoice(defined);

/** Some of these do not compile, or throw as they are defined. Neither is a lie. */
export const enums = fc.oneof(
  defined,
  defined,
  text`defineMini(${values})`,
  text`defineEnum(${parent}, ${options})`,
  text`pickMembers(${parent}, ${keys})`,
  text`omitMembers(${parent}, ${keys})`,
  text`extendEnum(${parent}, ${orChoice(fc.constantFrom("(['d'] as const)", '({ E: { code: 5 } } as const)'))})`,
  text`withProps(${defined}, { A: { icon: 1 }, B: { icon: 2 } })`,
  parent,
);
