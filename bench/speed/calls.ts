import type { Contender, Members } from '../contenders';
import { definitionOf, load } from '../load';
import { time, type Task } from './timing';

/** A batch that is spread over the values, so that no call repeats the one before it. */
export const inputsFrom = (values: readonly string[], length = 1000): string[] =>
  Array.from({ length }, (_, at) => values[Math.floor(((at * 0.618_034) % 1) * values.length)]);

/** A contender, and statements that add 1 to `count` if `input` passes. */
export type Call = readonly [contender: Contender, statements: string];

export const counting = (contender: Contender, test: string | undefined): Call | undefined =>
  test ? [contender, `if (${test}) count++;`] : undefined;

interface Race {
  readonly calls: Readonly<Record<string, Call>>;
  readonly members: Members;
  readonly inputs: readonly string[];
  /** How many inputs must pass, which shows that the contenders do the same work. */
  readonly passes: number;
}

/** Nanoseconds a call, for each contender. */
export function timeCalls({ calls, members, inputs, passes }: Race): Record<string, number> {
  const json = JSON.stringify(inputs);

  const tasks = Object.entries(calls).map(([name, [contender, statements]]): [string, Task] => {
    // A loop of its own for each, so that none pays for a call site that the others share.
    const countPasses = load<(inputs: string[]) => number>(
      contender,
      `${definitionOf(contender, members)}
      return (inputs) => { let count = 0; for (const input of inputs) { ${statements} } return count; };`,
    )();
    const task: Task = () => {
      // Parsed anew for each sample, so that no string has its hash cached.
      const batch = JSON.parse(json);
      return () => {
        if (countPasses(batch) !== passes) throw new Error(`${name} miscounts`);
      };
    };
    return [name, task];
  });

  const times = Object.entries(time(Object.fromEntries(tasks)));
  return Object.fromEntries(times.map(([name, each]) => [name, each / inputs.length]));
}
