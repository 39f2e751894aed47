import { EnumParseError, enumSet } from 'define-enum';
import { vi } from 'vitest';
import { Access, createValues, Pay, type Kind, type Values } from './values';

type Use<Value> = (value: Value) => unknown;

/** What a program does with each kind: its main job first, and then everything else. */
const USES: { [Each in Kind]: [main: Use<Values[Each]>, ...further: Use<Values[Each]>[]] } = {
  Enum: [
    (held) => [held.Open, held.parse('paid'), held.byValue('open')],
    (held) => [held.values, held.entries, [...held]],
    (held) => [held.has('paid'), enumSet(held).size],
    Object.keys,
  ],
  Entry: [({ key, value, ordinal, label }) => [key, value, ordinal, label.length], Object.keys],
  Set: [
    (held) => [held.has('paid'), [...held.complement()]],
    (held) => [held.values, held.size, [...held]],
    JSON.stringify,
  ],
  Map: [(held) => [held.get('open'), held.get('paid')], (held) => [...held], JSON.stringify],
  Mask: [Access.format],
  Variant: [(held) => Pay.match(held, { Card: ({ value }) => value }, () => 0), JSON.stringify],
  Failure: [
    ({ success, error }) => [success, error!.message],
    ({ error }) => [error instanceof EnumParseError, error?.received, error?.suggestion],
    JSON.stringify,
  ],
};

/** Puts the value somewhere, and calls `use` with what a program then reads from there. */
export type Place = (value: unknown, use: (held: unknown) => void, kind: Kind) => unknown;

function resultsOf(kind: Kind, value: unknown): string[] {
  return USES[kind].map((use) => {
    try {
      return JSON.stringify(use(value as never));
    } catch {
      return 'throws';
    }
  });
}

/** What becomes of a kind of value in a place, in the words of the page's table. */
export async function outcomeOf(kind: Kind, place: Place): Promise<string> {
  const value = createValues()[kind];
  const expected = resultsOf(kind, value);
  if (expected.includes('throws')) throw new Error(`A use of ${kind} fails on the original.`);

  const logs = (['error', 'warn'] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  let results: string[] = [];
  try {
    await place(value, (held) => void (results = resultsOf(kind, held)), kind);
    if (results[0] === 'throws') return 'data';
    if (results[0] !== expected[0]) return 'wrong';
    if (logs.some((log) => log.mock.calls.length)) return 'warns';
    return results.every((result, at) => result === expected[at]) ? 'works' : 'partly';
  } catch {
    return 'throws';
  } finally {
    for (const log of logs) log.mockRestore();
  }
}
