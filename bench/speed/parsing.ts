import { contenders, eachCaller, type Contender } from '../contenders';
import { printRatios, type Column } from '../table';
import { inputsFrom, timeCalls, type Call } from './calls';
import { membersHeading, misspell, recordOf, SIZES, valuesOf } from './members';

/** A shorter batch, because a rejection by a large enum takes microseconds. */
const BATCH = 200;

/** An engine joins a string's parts only when a character is read, so each call reads one. */
const reading = (message: string): string => `${message}.charCodeAt(9)`;

const asStandardSchema = (contender: Contender): Contender => ({
  ...contender,
  safeParse: {
    call: "E['~standard'].validate(input)",
    isHit: '!result.issues',
    message: 'result.issues[0].message',
  },
});

type Parser = NonNullable<Contender['safeParse']>;

/** Each parser that gives a result, followed by a test of it. */
function withResult(test: (parser: Parser) => string): Record<string, Call> {
  const callOf = (contender: Contender): Call | undefined =>
    contender.safeParse && [
      contender,
      `const result = ${contender.safeParse.call}; if (${test(contender.safeParse)}) count++;`,
    ];
  return {
    ...eachCaller(callOf),
    'define-enum, Standard Schema': callOf(asStandardSchema(contenders['define-enum']))!,
    'zod, Standard Schema': callOf(asStandardSchema(contenders.zod))!,
  };
}

const throwing = eachCaller((contender): Call | undefined => {
  const { parse, thrownMessage = 'error.message' } = contender;
  return parse
    ? [contender, `try { ${parse}; } catch (error) { if (${reading(thrownMessage)}) count++; }`]
    : undefined;
});

function race(corner: string, calls: Record<string, Call>, spell: (value: string) => string): void {
  const columns = SIZES.map((size): Column => {
    const values = valuesOf(size);
    const inputs = inputsFrom(values, BATCH).map(spell);
    return [
      membersHeading(size),
      timeCalls({ calls, members: recordOf(values), inputs, passes: BATCH }),
    ];
  });
  printRatios(corner, 'zod', columns);
}

race(
  'A hit',
  withResult(({ isHit }) => isHit),
  (value) => value,
);
race(
  'A miss, message unread',
  withResult(({ isHit }) => `!(${isHit})`),
  misspell,
);
race(
  'A miss, message read',
  withResult(({ message }) => reading(message)),
  misspell,
);
race('A miss, thrown and read', throwing, misspell);
