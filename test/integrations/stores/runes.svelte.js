/* global $state */

export function inState(value) {
  const state = $state({ value });
  return state.value;
}

export const snapshotOf = (value) => $state.snapshot(inState(value));
