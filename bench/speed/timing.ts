/** Prepares one sample, untimed, and gives the work to time. */
export type Task = () => () => unknown;

const ROUNDS = 21;
const WARM_UP_MILLISECONDS = 40;
const TURN_MILLISECONDS = 6;
/** A task that has had this long is slow enough to be steady, and sits out the further rounds. */
const BUDGET_MILLISECONDS = 600;

const median = (samples: readonly number[]): number =>
  [...samples].sort((left, right) => left - right)[samples.length >> 1];

/** The median nanoseconds of as many samples as fit in a turn, and at least one. */
function takeTurn(task: Task, milliseconds: number): number {
  const samples: number[] = [];
  const end = performance.now() + milliseconds;
  do {
    const work = task();
    const start = performance.now();
    work();
    samples.push((performance.now() - start) * 1e6);
  } while (performance.now() < end);
  return median(samples);
}

/**
 * Each task's time in nanoseconds. The tasks take short turns, so that a disturbance falls on all
 * of them. A median drops the samples that were interrupted, and the best turn counts, because
 * a busy machine can only add time.
 */
export function time(
  tasks: Readonly<Record<string, Task>>,
  budget = BUDGET_MILLISECONDS,
): Record<string, number> {
  const runners = Object.entries(tasks).map(([name, task]) => ({
    name,
    task,
    best: Infinity,
    spent: 0,
  }));
  for (const { task } of runners) takeTurn(task, WARM_UP_MILLISECONDS);
  for (let round = 0; round < ROUNDS; round++) {
    for (const runner of runners.filter(({ spent }) => spent < budget)) {
      const start = performance.now();
      runner.best = Math.min(runner.best, takeTurn(runner.task, TURN_MILLISECONDS));
      runner.spent += performance.now() - start;
    }
  }
  return Object.fromEntries(runners.map(({ name, best }) => [name, best]));
}
