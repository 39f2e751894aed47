import fc from 'fast-check';

/**
 * A definition is a list of `{ id, key, value, aliases, heirOf }`. The `id` is what a member means,
 * and no edit changes it. `heirOf` holds the ids of the removed members that it stands in for.
 * A key is never used twice, because nothing could tell such a member from the one before it.
 */
export const member = (id, value) => ({ id, key: `K${id}`, value, aliases: [], heirOf: [] });

const changed = (members, target, change) =>
  members.map((each) => (each === target ? { ...each, ...change } : each));
const without = (members, target) => members.filter((each) => each !== target);

/** Each takes the members, two of them, an unused id, and a value that no member has now. */
export const EDITS = {
  add: (members, { id, value }) => [...members, member(id, value)],
  reorder: (members, { target }) => [target, ...without(members, target)],
  renameKey: (members, { target, id }) => changed(members, target, { key: `K${id}` }),
  changeValue: (members, { target, value }) => changed(members, target, { value }),
  swap: (members, { target, other }) =>
    changed(changed(members, target, { value: other.value }), other, { value: target.value }),
  insert: (members, { target, id, value }) => [
    ...changed(members, target, { value }),
    member(id, target.value),
  ],
  remove: (members, { target }) => (members.length > 1 ? without(members, target) : members),
  changeValueWithAlias: (members, { target, value }) =>
    changed(members, target, { value, aliases: [...target.aliases, target.value] }),
  dropAliases: (members, { target }) => changed(members, target, { aliases: [] }),
  removeWithHeir: (members, { target, other }) =>
    target === other
      ? members
      : changed(without(members, target), other, {
          aliases: [...other.aliases, target.value, ...target.aliases],
          heirOf: [...other.heirOf, target.id, ...target.heirOf],
        }),
};

/** Up to five members and a series of the named edits, with values from `valueAt(0)` on. */
export const editedDefinitions = (editNames, valueAt) =>
  fc
    .tuple(
      fc.integer({ min: 1, max: 5 }),
      fc.array(fc.tuple(fc.constantFrom(...editNames), fc.nat(9), fc.nat(9), fc.nat(2)), {
        maxLength: 6,
      }),
      fc.nat(3),
    )
    .map(([size, steps, releasedAt]) => {
      const history = [Array.from({ length: size }, (_, id) => member(id, valueAt(id)))];
      for (const [name, first, second, choice] of steps) {
        const members = history.at(-1);
        const taken = members.flatMap(({ value, aliases }) => [value, ...aliases]);
        const free = Array.from({ length: 15 }, (_, at) => valueAt(at)).filter(
          (value) => !taken.includes(value),
        );
        const [target, other] = [first, second].map((at) => members[at % members.length]);
        const id = size + history.length;
        history.push(EDITS[name](members, { target, other, id, value: free[choice] }));
      }
      return { before: history[Math.min(releasedAt, steps.length >> 1)], after: history.at(-1) };
    });
