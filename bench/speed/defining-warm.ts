// Runs one definition again and again, so that no sample pays for compiling it.
import { contenders } from '../contenders';
import { printRatios, type Column } from '../table';
import { defining } from './definitions';
import { membersHeading } from './members';
import { time, type Task } from './timing';

const REPEATS = 20;

function definingAgain(name: string, size: number): Task {
  const define = defining(contenders[name], size)();
  return () => () => Array.from({ length: REPEATS }, define);
}

printRatios(
  'Time to define, warm',
  'zod',
  [10, 1000].map((size): Column => {
    const names = ['define-enum', 'define-enum/mini', 'zod'];
    const times = time(Object.fromEntries(names.map((name) => [name, definingAgain(name, size)])));
    return [
      membersHeading(size),
      Object.fromEntries(names.map((name) => [name, times[name] / REPEATS])),
    ];
  }),
);
