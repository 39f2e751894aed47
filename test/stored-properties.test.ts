// Stores data with one definition, reads it with an edited one, and compares the harm with the list.
import {
  breakingChanges,
  defineEnum,
  defineFlags,
  defineVariants,
  enumMap,
  storedValues,
} from 'define-enum';
import { describe, expect, it } from 'vitest';
import { editedDefinitions, EDITS } from './support/edited-definitions';
import { checkProperty } from './support/property';

const viaJson = (data) => JSON.parse(JSON.stringify(data));
const changesOf = (then, now) => breakingChanges(now, viaJson(storedValues(then)));

const recordOf = (members) => Object.fromEntries(members.map(({ key, value }) => [key, value]));
const aliasesOf = (members, keyOf) =>
  Object.fromEntries(members.flatMap((each) => each.aliases.map((alias) => [alias, keyOf(each)])));

/** Whether `found` is what `stored` meant. */
const means = (found, stored) => found?.id === stored.id || !!found?.heirOf.includes(stored.id);

/** The old values and aliases that are lost or misread. `read` gives today's member, if any. */
const harmedValues = (before, read) =>
  before.flatMap((stored) =>
    [stored.value, ...stored.aliases].filter((value) => !means(read(value), stored)),
  );

/** An alias says that its member succeeds the one that is gone, and nothing can contradict it. */
const isHandedOn = (value, before, after) =>
  after.some(({ aliases }) => aliases.includes(value)) &&
  !after.some(({ key }) => key === before.find((old) => holds(old, value)).key);
const holds = ({ value, aliases }, stored) => value === stored || aliases.includes(stored);

describe.each([
  ['text', (at) => `v${at}`],
  ['numbers', (at) => at],
])('an enum of %s', (_, valueAt) => {
  const define = (members) =>
    defineEnum(recordOf(members), {
      aliases: aliasesOf(members, ({ key }) => key),
      default: members[0].key,
    });

  it('lists each member whose data is harmed, and nothing if none is', () => {
    checkProperty(editedDefinitions(Object.keys(EDITS), valueAt), ({ before, after }) => {
      const [then, now] = [before, after].map(define);
      const read = (value) => after.find((each) => each.value === now.safeParse(value).data);
      const harmed = harmedValues(before, read);
      const storedMap = viaJson(enumMap(then, (value) => value));
      const lostCells = Object.keys(storedMap).filter(
        (key) => !now.hasKey(key) && now.has(storedMap[key]),
      );

      const changes = changesOf(then, now);
      const harmedKeys = harmed
        .filter((value) => !isHandedOn(value, before, after))
        .map((value) => before.find((old) => holds(old, value)).key);
      expect(changes.map(({ key }) => key)).toEqual(
        expect.arrayContaining([...harmedKeys, ...lostCells]),
      );
      expect(changes.filter(({ kind }) => kind === 'removed').map(({ value }) => value)).toEqual(
        harmed.filter((value) => !read(value)),
      );
      const isRenamed = ({ id, key }) => after.some((each) => each.id === id && each.key !== key);
      if (!harmed.length && !lostCells.length && !before.some(isRenamed)) {
        expect(changes).toEqual([]);
      }
    });
  });
});

it('lists each tag of variants that no longer reads, and nothing else', () => {
  const define = (members) =>
    defineVariants(Object.fromEntries(members.map(({ value }) => [value, null])), {
      aliases: aliasesOf(members, ({ value }) => value),
    });
  const edits = ['reorder', 'remove', 'dropAliases', 'changeValueWithAlias', 'removeWithHeir'];
  checkProperty(
    editedDefinitions(edits, (at) => `T${at}`),
    ({ before, after }) => {
      const [then, now] = [before, after].map(define);
      const tags = before.flatMap(({ value, aliases }) => [value, ...aliases]);
      const lost = changesOf(then, now).filter(({ kind }) => kind === 'removed');
      expect(lost.map(({ value }) => value).sort()).toEqual(
        tags.filter((tag) => !now.safeParse({ tag }).success).sort(),
      );
    },
  );
});

it.each([
  ['numbers', (at) => 2 ** at, undefined],
  ['numbers that drop unknown bits', (at) => 2 ** at, 'drop'],
  ['bigints that keep unknown bits', (at) => 1n << BigInt(9 * at), 'keep'],
])('lists exactly the harmed flags, of %s', (_, valueAt, unknownBits) => {
  const define = (members) => {
    const All = members.map(({ value }) => value).reduce((all, bit) => all | bit);
    return defineFlags(
      { ...recordOf(members), ...(members.length > 1 && { All }) },
      { unknownBits },
    );
  };
  const edits = Object.keys(EDITS).filter((name) => !/Alias|Heir/.test(name));
  checkProperty(editedDefinitions(edits, valueAt), ({ before, after }) => {
    const [then, now] = [before, after].map(define);
    const idsIn = (data) =>
      now.keysOf(now.parseOr(data, 0)).map((key) => after.find((each) => each.key === key).id);
    const harmed = before.filter(({ id, value }) =>
      [`${value}`, then.format(value)].some((data) => `${idsIn(data)}` !== `${id}`),
    );
    expect(changesOf(then, now).map(({ key }) => key)).toEqual(harmed.map(({ key }) => key));
  });
});
