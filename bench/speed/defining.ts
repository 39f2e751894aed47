import { contenders, eachContender, type Contender } from '../contenders';
import { printRatios, printTable, rounded, type Column } from '../table';
import { defining } from './definitions';
import { membersHeading, SIZES } from './members';
import { time } from './timing';

/** Enough members for the heap's own movements to disappear among them. */
const MEMBERS_HELD = 5000;

function heapUsed(): number {
  if (!globalThis.gc) throw new Error('Run with --expose-gc');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function kilobytesHeld(contender: Contender, size: number): number {
  const definitions = Array.from({ length: MEMBERS_HELD / size }, defining(contender, size));
  const before = heapUsed();
  const held = definitions.map((define) => define());
  // Both lists are read afterwards, so that neither is collected early.
  return (heapUsed() - before) / Math.min(held.length, definitions.length) / 1000;
}

printRatios(
  'Time to define',
  'zod',
  SIZES.map((size): Column => [
    membersHeading(size),
    time(eachContender((contender) => defining(contender, size))),
  ]),
);

printTable(
  ['Heap held', ...SIZES.map(membersHeading)],
  Object.entries(contenders).map(([name, contender]) => [
    name,
    ...SIZES.map((size) => `${rounded(kilobytesHeld(contender, size))} kB`),
  ]),
);
