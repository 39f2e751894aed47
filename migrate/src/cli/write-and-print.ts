import { setImmediate as nextTurn } from 'node:timers/promises';
import { beginWrite, type Change } from '../write/write-changes.js';
import { UsageError } from '../usage-error.js';
import { print } from './print.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Holds signals back until `release` is called. Use it only for the write. Before the write, a
 * signal should end the process at once, and a handler could not run while the compiler is busy.
 */
function holdSignals(): { received: Promise<NodeJS.Signals>; release: () => void } {
  let receive: (signal: NodeJS.Signals) => void = () => {};
  const received = new Promise<NodeJS.Signals>((resolve) => (receive = resolve));
  for (const signal of SIGNALS) process.on(signal, receive);
  return { received, release: () => SIGNALS.forEach((signal) => process.off(signal, receive)) };
}

/** A signal that came during synchronous work is delivered within two turns of the event loop. */
async function afterPendingSignals(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

/**
 * Replaces the files and prints the report. If a signal or a failure comes before both are done,
 * every file is restored.
 */
export async function writeAndPrint(changes: readonly Change[], report: string): Promise<void> {
  const { received, release } = holdSignals();
  const write = beginWrite(changes);
  let signal;
  try {
    signal = await Promise.race([received, afterPendingSignals()]);
    signal ??= await Promise.race([received, print(report)]);
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n${write.undo()}`);
  }
  if (!signal) {
    for (const leftover of write.finish()) console.error(`define-enum-migrate: ${leftover}`);
    return;
  }
  const stopped = `Stopped by ${signal}. ${write.undo()}`;
  console.error(`define-enum-migrate: ${stopped}`);
  release();
  // Send the signal again, so that a shell sees the cause. If we are a container's first process,
  // the signal does not end us.
  process.kill(process.pid, signal);
  process.exit(2);
}
