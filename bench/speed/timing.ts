import { Bench, type FnOptions } from 'tinybench';

const ROUNDS = 15;
const SLOW_NANOSECONDS = 50e6;

/**
 * Each task's median time in nanoseconds. The tasks take turns over many short rounds and the best
 * round counts, so that a disturbance does not fall on one of them alone.
 */
export function time(
  tasks: Record<string, () => unknown>,
  hooks: FnOptions = {},
): Record<string, number> {
  const best: Record<string, number> = {};
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: 15,
      iterations: 3,
      warmupTime: round ? 3 : 50,
      warmupIterations: 2,
      throws: true,
    });
    // A slow task is steady, and one round of it is enough.
    const due = Object.entries(tasks).filter(([name]) => !(best[name] > SLOW_NANOSECONDS));
    for (const [name, task] of due) bench.add(name, task, { async: false, ...hooks });
    for (const { name, result } of bench.runSync()) {
      if (result.state !== 'completed') throw new Error(`${name} did not complete`);
      best[name] = Math.min(best[name] ?? Infinity, result.latency.p50 * 1e6);
    }
  }
  return best;
}

export const ratio = (time: number, base: number): string => `${(time / base).toFixed(2)}×`;
