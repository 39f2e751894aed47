import { contenders, eachContender, type Contender } from '../contenders';
import { printRatios, type Column } from '../table';
import { counting, inputsFrom, timeCalls, type Call } from './calls';
import { membersHeading, recordOf, SIZES, valuesOf } from './members';

const MAP = 'a `Map`';

/** The same job by hand. `pair` makes the map's entry from a `key` and its `value`. */
const mapOf = (pair: string, lookedUp = 'input'): Call => [
  {
    imports: {},
    define: (members) =>
      `const map = new Map(Object.entries(${JSON.stringify(members)}).map(([key, value]) => ${pair}));`,
    has: `map.has(${lookedUp})`,
  },
  `if (map.get(${lookedUp})) count++;`,
];

const oursWith = (define: (record: string) => string): Contender => ({
  ...contenders['define-enum'],
  define: (members) => `const E = ours.defineEnum(${define(JSON.stringify(members))});`,
});

const withCodes = oursWith(
  (record) =>
    `Object.fromEntries(Object.entries(${record}).map(([key, code]) => [key, { code }])), { lookups: ['code'] }`,
);
const tolerant = oursWith((record) => `${record}, { trim: true, ignoreCase: true }`);

function race(
  corner: string,
  calls: Record<string, Call>,
  spell: (key: string, value: string) => string,
): void {
  const columns = SIZES.map((size): Column => {
    const members = recordOf(valuesOf(size));
    const inputs = inputsFrom(Object.entries(members).map(([key, value]) => spell(key, value)));
    return [membersHeading(size), timeCalls({ calls, members, inputs, passes: inputs.length })];
  });
  printRatios(corner, MAP, columns);
}

race(
  'From a value to its key',
  {
    ...eachContender((contender) => counting(contender, contender.keyOfValue)),
    'define-enum, by a row property': counting(withCodes, 'E.byCode(input)')!,
    [MAP]: mapOf('[value, key]'),
  },
  (_, value) => value,
);

race(
  'From a key to its value',
  {
    ...eachContender((contender) => counting(contender, contender.valueOfKey)),
    [MAP]: mapOf('[key, value]'),
  },
  (key) => key,
);

race(
  'With `trim` and `ignoreCase`',
  {
    'define-enum': counting(tolerant, 'E.parse(input)')!,
    [MAP]: mapOf('[value, value]', 'input.trim().toLowerCase()'),
  },
  (_, value) => ` ${value.toUpperCase()} `,
);
