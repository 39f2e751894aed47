import { createRequire } from 'node:module';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import * as devalue from 'devalue';
import { observable, toJS } from 'mobx';
import { createPinia, defineStore } from 'pinia';
import { vi } from 'vitest';
import { createBundler } from './bundled';
import type { Place } from './outcome';
import { others } from './values';

const require = createRequire(import.meta.url);
const { bundle } = createBundler();

export const runes: Record<'inState' | 'snapshotOf', <Value>(value: Value) => Value> = require(
  await bundle('runes.svelte.js'),
);
const server = require(await bundle('react-server.js', { conditions: ['react-server'] }));

/** What a client component receives as a prop from a server component. */
export async function sentToClient<Value>(value: Value): Promise<Value> {
  vi.stubGlobal('__turbopack_require__', () => ({ default: () => null }));
  const { createFromReadableStream } = require('react-server-dom-turbopack/client.edge');
  const serverConsumerManifest = { moduleMap: null, moduleLoading: null };
  const element = await createFromReadableStream(server.render(value), { serverConsumerManifest });
  return element.props.value;
}

export const piniaStore = <Value>(value: Value) =>
  defineStore('held', { state: () => ({ value }) })(createPinia());

/** A Redux store that was sent the value, and that then runs a reducer on its draft. */
export function reduxStore(value: unknown, reduce: (draft: unknown) => void = () => {}) {
  const { reducer, actions } = createSlice({
    name: 'held',
    initialState: { value: null as unknown },
    reducers: {
      put: (state, { payload }) => void (state.value = payload),
      read: (state) => void reduce(state.value),
    },
  });
  const store = configureStore({ reducer });
  store.dispatch(actions.put(value));
  store.dispatch(actions.read());
  return store;
}

export const throughDevalue = <Value>(value: Value): Value =>
  devalue.parse(devalue.stringify(value));

/** By the name of its row in the page's table. */
export const places: Record<string, Place> = {
  "Svelte's `$state`": (value, use) => use(runes.inState(value)),
  '`$state.snapshot`': (value, use) => use(runes.snapshotOf(value)),
  "MobX's `observable`": (value, use) => use(observable({ value }).value),
  "MobX's `toJS`": (value, use) => use(toJS(observable({ value })).value),
  "Redux Toolkit's state": (value, use) => use(reduxStore(value).getState().value),
  "A reducer's draft": (value, use) => reduxStore(value, use),
  "Pinia's state": (value, use) => use(piniaStore(value).value),
  '`$patch` with an object': (value, use, kind) => {
    const store = piniaStore(others[kind]);
    store.$patch({ value: value as object });
    use(store.value);
  },
  '`structuredClone`': (value, use) => use(structuredClone(value)),
  devalue: (value, use) => use(throughDevalue(value)),
  'A prop from a server component': async (value, use) => use(await sentToClient(value)),
};
