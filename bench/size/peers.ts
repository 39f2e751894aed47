// What each contender adds to a bundle, for one everyday enum.
import { contenders, type Contender } from '../contenders';
import { programOf } from '../program';
import { gzippedSize } from './bundle';
import { recordOf, valuesOf } from '../speed/members';
import { printTable } from '../table';

const values = valuesOf(10);
const members = recordOf(values);

/** Beyond the members alone, in the form that the contender takes them. */
function bytesOf(contender: Contender): number {
  const define = () => `const E = ${JSON.stringify(contender.isList ? values : members)};`;
  const bare = programOf({ imports: {}, define, has: 'input' }, [members]);
  return gzippedSize(programOf(contender, [members])) - gzippedSize(bare);
}

printTable(
  ['One enum of ten strings', 'Bytes gained'],
  Object.entries(contenders).map(([name, contender]) => [name, bytesOf(contender)]),
);
