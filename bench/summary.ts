// What one everyday enum costs, in each currency.
import { measure } from './compile-time/measure';
import { contenders, eachContender, type Contender } from './contenders';
import { gzippedSize } from './size/bundle';
import { counting, inputsFrom, timeCalls } from './speed/calls';
import { defining } from './speed/definitions';
import { recordOf, valuesOf } from './speed/members';
import { time } from './speed/timing';
import { printTable, rounded } from './table';

const SIZE = 10;
const values = valuesOf(SIZE);
const members = recordOf(values);

/** Defines the enum, guards with it and, where the contender can, parses with it. */
const programOf = ({ imports, define, has, parse = 'input' }: Contender): string =>
  [
    ...Object.entries(imports).map(([name, module]) => `import * as ${name} from '${module}';`),
    define(members),
    `export const use = (input: string) => [E, ${has}, ${parse}];`,
  ].join('\n');

/** The members alone, in the form that the contender takes them. */
const bareProgramOf = ({ isList }: Contender): string =>
  programOf({
    imports: {},
    define: () => `const E = ${JSON.stringify(isList ? values : members)};`,
    has: 'input',
  });

function instantiationsOf(program: string): number {
  // By its path, because `bench` is a package of its own.
  const cost = measure(program.replace('define-enum/mini', '../../dist/mini.js'));
  if (cost.errors.length) throw new Error(`${cost.errors} in:\n${program}`);
  return cost.instantiations;
}

const inputs = inputsFrom(values);
const calls = eachContender((contender) => counting(contender, contender.has));
const guardTimes = timeCalls({ calls, members, inputs, passes: inputs.length });
const definingTimes = time(eachContender((contender) => defining(contender, SIZE)));

printTable(
  ['One enum of ten strings', 'Bundle, bytes', 'Guard, ns', 'Defining, µs', 'Type instantiations'],
  Object.entries(contenders).map(([name, contender]) => [
    name,
    gzippedSize(programOf(contender)) - gzippedSize(bareProgramOf(contender)),
    Math.round(guardTimes[name]),
    rounded(definingTimes[name] / 1000),
    instantiationsOf(programOf(contender)),
  ]),
);
