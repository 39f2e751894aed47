import { time } from './timing';

export const BATCH = 1000;

/** A batch that is spread over the values, so that no call repeats the one before it. */
export const inputsFrom = <Value>(values: readonly Value[]): Value[] =>
  Array.from(
    { length: BATCH },
    (_, at) => values[Math.floor(((at * 0.618_034) % 1) * values.length)],
  );

interface Race {
  /** Each contender's test of `input`, as source text. */
  readonly calls: Record<string, string>;
  /** The names that the calls use. */
  readonly scope: Record<string, unknown>;
  readonly inputs: readonly unknown[];
  /** How many inputs must pass each test, which shows that the contenders do the same work. */
  readonly passes: number;
}

let loops = 0;

/** Nanoseconds a call, for each contender. */
export function timeCalls({ calls, scope, inputs, passes }: Race): Record<string, number> {
  const json = JSON.stringify(inputs);
  let batch: unknown[] = [];

  const tasks = Object.entries(calls).map(([name, call]) => {
    // A loop of its own for each, so that none pays for a call site that the others share. The
    // trailing comment keeps V8 from reusing the loop that it compiled for another race.
    const countPasses = new Function(
      ...Object.keys(scope),
      `return (inputs) => { let count = 0; for (const input of inputs) if (${call}) count++; return count; }; // ${loops++}`,
    )(...Object.values(scope));
    const task = (): void => {
      if (countPasses(batch) !== passes) throw new Error(`${name} miscounts`);
    };
    return [name, task];
  });

  // Parsed anew and untimed before each batch, so that no string has its hash cached.
  const times = time(Object.fromEntries(tasks), {
    beforeEach: () => void (batch = JSON.parse(json)),
  });
  return Object.fromEntries(
    Object.entries(times).map(([name, each]) => [name, each / inputs.length]),
  );
}
