// What each library does, found by trying it. The docs' comparison is this table.
import { Enum } from 'enum-plus';
import { $enum } from 'ts-enum-util';
import * as v from 'valibot';
import { z } from 'zod';
import { defineEnum } from '../dist/index.js';
import { printTable } from './table';

type Members = Record<string, string>;

interface Contender {
  readonly define: (members: Members) => object;
  /** Throws for a miss, where the library has a way to. */
  readonly parse?: (members: Members, input: string) => unknown;
  readonly keyOf?: (members: Members, value: string) => unknown;
}

const contenders: Record<string, Contender> = {
  'define-enum': {
    define: (members) => defineEnum(members),
    parse: (members, input) => defineEnum(members).parse(input),
    keyOf: (members, value) => defineEnum(members).byValue(value),
  },
  zod: {
    define: (members) => z.enum(members),
    parse: (members, input) => z.enum(members).parse(input),
  },
  valibot: {
    define: (members) => v.enum(members),
    parse: (members, input) => v.parse(v.enum(members), input),
  },
  'enum-plus': {
    define: (members) => Enum(members),
    keyOf: (members, value) => Enum(members).key(value),
  },
  'ts-enum-util': {
    define: (members) => $enum(members),
    parse: (members, input) => $enum(members).asValueOrThrow(input),
    keyOf: (members, value) => $enum(members).getKeyOrThrow(value),
  },
};

function errorOf(call: () => unknown): string {
  try {
    call();
    return '';
  } catch (error) {
    return (error as Error).message;
  }
}

const colors = { Red: 'red', Green: 'green' };
const many = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`Key${n}`, `value${n}`]));

/** `undefined` where the question does not apply. */
const probes: Record<string, (contender: Contender) => boolean | undefined> = {
  'Members are properties': ({ define }) => (define(colors) as Members).Red === 'red',
  'A value gives its key': ({ keyOf }) => keyOf?.(colors, 'red') === 'Red',
  'Is a Standard Schema': ({ define }) => '~standard' in define(colors),
  'Refuses a shared value': ({ define }) => errorOf(() => define({ A: 'a', B: 'a' })) !== '',
  'Suggests a near spelling': ({ parse }) =>
    parse && /mean/i.test(errorOf(() => parse(colors, 'gren'))),
  'Error stays under 500 characters': ({ parse }) =>
    parse && errorOf(() => parse(many, 'x'.repeat(1000))).length < 500,
};

const describe = (answer: boolean | undefined): string =>
  answer === undefined ? '-' : answer ? 'yes' : 'no';

printTable(
  ['', ...Object.keys(contenders)],
  Object.entries(probes).map(([name, probe]) => [
    name,
    ...Object.values(contenders).map((each) => describe(probe(each))),
  ]),
);
