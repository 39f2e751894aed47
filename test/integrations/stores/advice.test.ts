import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { original } from '@reduxjs/toolkit';
import { defineEnum, defineVariants, enumMap, enumSet } from 'define-enum';
import { castDraft, produce, type Draft } from 'immer';
import { makeObservable, observable, observableRef, toJS } from 'mobx';
import { withCustomConfig } from 'react-docgen-typescript';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { reactive, ref } from 'vue';
import * as z from 'zod';
import { outcomeOf, type Place } from './outcome';
import { piniaStore, reduxStore, runes, sentToClient, throughDevalue } from './places';
import { createValues, kinds, others, Pay, Stage, values } from './values';

const copiers = Object.entries<<Value>(value: Value) => Value | Promise<Value>>({
  '$state.snapshot': runes.snapshotOf,
  structuredClone,
  devalue: throughDevalue,
  'a server component': sentToClient,
});

describe.each(copiers)('through %s', (_, copy) => {
  test("an enum's entries arrive whole", async () => {
    expect(await copy(Stage.entries)).toEqual(Stage.entries);
  });

  test('a set is rebuilt from its values, and a map from its JSON', async () => {
    expect(enumSet(Stage, await copy(values.Set.values))).toEqual(values.Set);
    expect(enumMap(Stage, JSON.parse(await copy(JSON.stringify(values.Map))))).toEqual(values.Map);
  });
});

test('an enum arrives from a server component as an array of members', async () => {
  expect(await sentToClient(Stage)).toEqual(['open', 'paid']);
});

test('a cloned map is a native Map, whose JSON is empty', () => {
  for (const clone of [structuredClone(values.Map), throughDevalue(values.Map)]) {
    expect(clone).toStrictEqual(new Map(values.Map));
    expect(JSON.stringify(clone)).toBe('{}');
  }
});

test('a cloned failure keeps its message, and loses its suggestion', () => {
  const { error } = structuredClone(values.Failure);
  expect([error?.message, error?.suggestion]).toEqual([values.Failure.error?.message, undefined]);
  expect(values.Failure.error?.suggestion).toBe('paid');
});

test('node:assert tells equal maps apart, but not their pairs', () => {
  const { Map: equal } = createValues();
  expect(isDeepStrictEqual(equal, values.Map)).toBe(false);
  expect(isDeepStrictEqual([...equal], [...values.Map])).toBe(true);
});

test("MobX's deep copy lists helpers among the keys, and leaves getters out of JSON", () => {
  const Live = defineEnum({
    Open: {
      get label() {
        return 'Open';
      },
    },
  });
  const held = observable({ Stage, failure: values.Failure, entry: Live.entries[0] });
  expect(Object.keys(held.Stage)).toContain('parse');
  expect(JSON.stringify([held.failure, held.entry])).not.toMatch(/error|label/);
});

const inMobxRef = (value: unknown) => makeObservable({ value }, { value: observableRef });

const remedies: Record<string, Place> = {
  'an observableRef': (value, use) => use(inMobxRef(value).value),
  'toJS of an observableRef': (value, use) => use(toJS(inMobxRef(value)).value),
  '$patch with a function': (value, use, kind) => {
    const store = piniaStore(others[kind]);
    store.$patch((state) => (state.value = value));
    use(store.value);
  },
  "an assignment to Pinia's state": (value, use, kind) => {
    const store = piniaStore(others[kind]);
    store.value = value;
    use(store.value);
  },
};

test.each(Object.entries(remedies))('every kind works in %s', async (_, place) => {
  for (const kind of kinds) expect([kind, await outcomeOf(kind, place)]).toEqual([kind, 'works']);
});

test('an enum works in a reducer through original', async () => {
  const place: Place = (value, use) => reduxStore(value, (draft) => use(original(draft)));
  expect(await outcomeOf('Enum', place)).toBe('works');
});

test('a set is assigned in a reducer through castDraft', () => {
  const next = produce({ stages: values.Set }, (draft) => {
    // @ts-expect-error a draft's arrays can be changed, and a set's cannot
    draft.stages = draft.stages.complement();
    draft.stages = castDraft(draft.stages.union(['paid']));
  });
  expect(next.stages.values).toEqual(['open', 'paid']);
});

describe('a variant in a store', () => {
  const describePay = (pay: Pay) =>
    Pay.match(
      pay,
      {
        Card: ({ value }) => value.last4,
        Invoice: ({ value }) => value.getUTCFullYear(),
        Cash: () => 'cash',
      },
      () => 'otherwise',
    );

  test.each([
    [Pay.Card({ last4: '4242' }), '4242'],
    [Pay.Invoice('2030-01-01'), 2030],
    [Pay.Cash(), 'cash'],
  ])('reaches the handler of %o, and keeps its type', (pay: Pay, expected) => {
    const fromRef: Pay = ref<Pay>(pay).value;
    const held = [fromRef, reactive({ pay }).pay, runes.inState(pay), observable({ pay }).pay];
    expect(held.map(describePay)).toEqual(held.map(() => expected));
    produce({ pay }, (draft) => {
      expect([describePay(draft.pay), Pay.has(draft.pay)]).toEqual([expected, false]);
      draft.pay = Pay.Cash();
    });
  });

  test("with a Set as its payload needs MobX's observableRef", () => {
    const Choice = defineVariants({ Some: z.set(z.number()) });
    const some = Choice.Some(new Set([1]));
    const sizeOf = (held: unknown) =>
      Choice.match(held, { Some: ({ value }) => value.size }, () => 'missed');
    expect([observable({ some }).some, inMobxRef(some).value].map(sizeOf)).toEqual(['missed', 1]);
  });

  test('is a miss where its schema refuses its own output', () => {
    const Setting = defineVariants({ Switch: z.stringbool() });
    const on = Setting.Switch('yes');
    for (const held of [runes.inState(on), observable({ on }).on]) {
      expect(Setting.match(held, { Switch: () => 1 }, () => 0)).toBe(0);
      expect(() => Setting.match(held, { Switch: () => 1 })).toThrow('a bad value for "Switch"');
    }
  });

  test('is refused where its schema would change the payload again', () => {
    const Price = defineVariants({ Cents: z.number().transform((euros) => euros * 100) });
    const five = Price.Cents(5);
    for (const held of [runes.inState(five), observable({ five }).five]) {
      expect(() => Price.match(held, { Cents: () => 1 }, () => 0)).toThrow('its own output');
    }
  });

  test('is not changed by a write in a handler', () => {
    const state = { pay: Pay.Card({ last4: '4242' }) };
    const next = produce(state, (draft) => {
      Pay.match(draft.pay, { Card: ({ value }) => (value.last4 = '0000') }, () => '');
    });
    expect(next).toBe(state);
  });

  test('is read as the draft now stands', () => {
    produce({ pay: Pay.Card({ last4: '4242' }) }, (draft) => {
      draft.pay.value.last4 = '0000';
      expect(describePay(draft.pay)).toBe('0000');
    });
  });
});

test("every kind keeps its type through Vue's ref and Immer's draft", () => {
  const back: typeof values = ref(values).value;
  expect(back).toEqual(values);
  expectTypeOf<Draft<Omit<typeof values, 'Enum'>>>().toExtend<Omit<typeof values, 'Enum'>>();
});

test("Storybook's docgen lists plain and mirrored members, but not branded ones", () => {
  const [badge] = withCustomConfig(join(import.meta.dirname, '../tsconfig.json'), {
    shouldExtractLiteralValuesFromEnum: true,
  }).parse(join(import.meta.dirname, 'badge.tsx'));
  const optionsOf = (prop: string) =>
    badge!.props[prop]!.type.value?.map(({ value }: { value: string }) => JSON.parse(value));
  expect(optionsOf('status').sort()).toEqual(['done', 'in-progress', 'open']);
  expect(optionsOf('tone')).toEqual(['calm', 'loud']);
  expect(optionsOf('priority')).toBeUndefined();
});
