// What one everyday enum costs, in each currency.
import { contenders, eachContender, type Contender } from './contenders';
import { compileCostOf, programOf } from './program';
import { gzippedSize } from './size/bundle';
import { counting, inputsFrom, timeCalls } from './speed/calls';
import { defining } from './speed/definitions';
import { recordOf, valuesOf } from './speed/members';
import { time } from './speed/timing';
import { printTable, rounded } from './table';

const SIZE = 10;
const values = valuesOf(SIZE);
const members = recordOf(values);

/** Beyond the members alone, in the form that the contender takes them. */
function bytesOf(contender: Contender): number {
  const define = () => `const E = ${JSON.stringify(contender.isList ? values : members)};`;
  const bare = programOf({ imports: {}, define, has: 'input' }, [members]);
  return gzippedSize(programOf(contender, [members])) - gzippedSize(bare);
}

function instantiationsOf(contender: Contender): number {
  const { instantiations, errors } = compileCostOf(programOf(contender, [members]));
  if (errors.length) throw new Error(`${errors} in ${contender.define(members)}`);
  return instantiations;
}

const inputs = inputsFrom(values);
const calls = eachContender((contender) => counting(contender, contender.has));
const guardTimes = timeCalls({ calls, members, inputs, passes: inputs.length });
const definingTimes = time(eachContender((contender) => defining(contender, SIZE)));

printTable(
  ['One enum of ten strings', 'Bundle, bytes', 'Guard, ns', 'Defining, µs', 'Type instantiations'],
  Object.entries(contenders).map(([name, contender]) => [
    name,
    bytesOf(contender),
    Math.round(guardTimes[name]),
    rounded(definingTimes[name] / 1000),
    instantiationsOf(contender),
  ]),
);
