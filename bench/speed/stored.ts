// What `storedValues` and `breakingChanges` cost for each member, which should not grow with the enum.
import { breakingChanges, defineEnum, storedValues } from '../../dist/index.js';
import { printRatios, type Column } from '../table';
import { membersHeading, misspell, recordOf, valuesOf } from './members';
import { time } from './timing';

function columnOf(size: number): Column {
  const record = recordOf(valuesOf(size));
  const aliases = Object.fromEntries(Object.keys(record).map((key) => [`old_${key}`, key]));
  const subject = defineEnum(record, { aliases });
  const edited = defineEnum(recordOf(valuesOf(size).map(misspell)));
  const lock = storedValues(subject);
  const times = time({
    'copying the lock through JSON': () => () => JSON.parse(JSON.stringify(lock)),
    '`storedValues`': () => () => storedValues(subject),
    '`breakingChanges`, all safe': () => () => breakingChanges(subject, lock),
    '`breakingChanges`, all broken': () => () => JSON.stringify(breakingChanges(edited, lock)),
  });
  const perMember = Object.entries(times).map(([name, each]) => [name, each / size]);
  return [membersHeading(size), Object.fromEntries(perMember)];
}

printRatios('For each member', 'copying the lock through JSON', [100, 1000, 10_000].map(columnOf));
