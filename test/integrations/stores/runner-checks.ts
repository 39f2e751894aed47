import type { expect as Expect, test as Test } from 'vitest';
import type * as Module from './values';

interface Runner {
  readonly test: typeof Test;
  readonly expect: typeof Expect;
  /** `values.ts` as it is, automocked, and automocked with its enum put back. */
  readonly modules: Record<'actual' | 'automocked' | 'restored', typeof Module>;
}

/** What must hold under both Jest and Vitest. */
export function checkRunner({ test, expect, modules }: Runner): void {
  const { createValues, kinds, others, values } = modules.actual;

  test.each(kinds)('toEqual compares each %s by its content', (kind) => {
    expect(createValues()[kind]).toEqual(values[kind]);
    expect(createValues()[kind]).toStrictEqual(values[kind]);
    expect(others[kind]).not.toEqual(values[kind]);
  });

  test('a snapshot shows the content of every kind', () => {
    expect(values).toMatchSnapshot();
  });

  test("an automock keeps members and other data, and empties an enum's helpers", () => {
    const { Stage, values: mocked } = modules.automocked;
    expect([Stage.Open, Stage.has('open'), Stage.values]).toEqual(['open', undefined, []]);
    for (const kind of ['Entry', 'Mask', 'Variant'] as const) {
      expect(mocked[kind]).toEqual(values[kind]);
    }
    expect(mocked.Map.get('open')).toEqual({ next: ['paid'] });
    expect([mocked.Set.has('paid'), mocked.Set.values]).toEqual([undefined, []]);
    expect(mocked.Failure.success).toBe(false);
  });

  test('an enum that is put back works beside the mocks', () => {
    const { Stage, createValues: mocked } = modules.restored;
    expect([Stage.has('open'), Stage.values, mocked()]).toEqual([
      true,
      ['open', 'paid'],
      undefined,
    ]);
  });
}
