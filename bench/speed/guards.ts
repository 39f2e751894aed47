import { AS_CONST, contenders, eachCaller, type Contender } from '../contenders';
import { printRatios, type Column } from '../table';
import { counting, inputsFrom, timeCalls } from './calls';
import { membersHeading, misspell, recordOf, SIZES, valuesOf } from './members';

/** The other way to do it by hand, and the faster one for a few members. */
const withIncludes: Contender = {
  imports: {},
  define: (members) => `const values = Object.values(${JSON.stringify(members)});`,
  has: 'values.includes(input)',
};

const calls = {
  ...eachCaller((contender) => counting(contender, contender.has)),
  '`as const` and `includes`': counting(withIncludes, withIncludes.has)!,
  'define-enum, `parseOr`': counting(contenders['define-enum'], 'E.parseOr(input, null) !== null')!,
};

for (const isHit of [true, false]) {
  const columns = [...SIZES, 10_000].map((size): Column => {
    const values = valuesOf(size);
    const hits = inputsFrom(values);
    const inputs = isHit ? hits : hits.map(misspell);
    const passes = isHit ? inputs.length : 0;
    return [membersHeading(size), timeCalls({ calls, members: recordOf(values), inputs, passes })];
  });
  printRatios(isHit ? 'A hit' : 'A miss', AS_CONST, columns);
}
