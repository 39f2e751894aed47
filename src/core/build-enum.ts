import { createCatalog } from './catalog';
import { refuse } from './definition-error';
import { createExplain, type Explain } from './explain';
import { hide } from './hide';
import { listSchema } from './json-schema';
import { createLookup, only, type Lookup } from './lookup';
import { handlerFor, type Handler, type Handlers } from './match';
import {
  nameOf,
  type Entry,
  type Member,
  type Options,
  type Primitive,
  type Spelling,
} from './model';
import { checkOptions } from './options';
import { createFail } from './parse-error';
import { createParsers, type Read } from './parsers';
import { partition } from './partition';
import { show, showList } from './show';
import { TOLERANCES } from './tolerance';

export const buildEnum = (members: readonly Member[], options: Options): object => {
  checkOptions(options, [
    ...TOLERANCES,
    'brand',
    'name',
    'default',
    'lookups',
    'aliases',
    'message',
    'allowDuplicates',
  ]);
  const [byValue, byKey, aliases, defaultEntry] = createCatalog(members, options);
  const entries = [...byValue.values()];
  const values = entries.map((entry) => entry.value);
  const pairs = members.map((member) => [member.key, member.value] as const);
  // Apart from `values`, because engines scan a frozen array more slowly.
  const expected = Object.freeze(entries.map((entry) => entry.value));
  const tolerant = aliases[0] || TOLERANCES.some((option) => options[option]);

  const lookupWith = (options: Options): Lookup =>
    createLookup(byValue, options.acceptKeys ? [...byKey, ...aliases] : aliases, options);
  const lookup = lookupWith(options);
  const lookups = new Map([
    ['value', lookup],
    ['key', createLookup(byKey, aliases, options)],
    ['ordinal', createLookup([...entries.entries()], [], options)],
  ]);
  const entryBy = (property: string, input: unknown): Entry | undefined =>
    only((lookups.get(property) ?? refuse('Unknown lookup', property))(input)) ?? defaultEntry;

  const fail = createFail(options, expected);
  let explain: Explain | undefined;
  const miss: Explain = (received, shown) =>
    (explain ??= createExplain(
      values,
      [...byValue, ...byKey, ...aliases],
      lookup,
      lookupWith,
      options,
      fail,
    ))(received, shown);
  const reject = (received: unknown, shown?: string): never => {
    throw miss(received, shown);
  };

  // Up to eight members, a scan beats hashing the input. Beyond, a Set is denser than the Map.
  const valueSet = new Set<unknown>(values);
  const has = entries[8]
    ? (input: unknown) => valueSet.has(input)
    : (input: unknown) => values.includes(input as Primitive);
  // Zero takes the long way, so that -0 gives the declared value.
  const read: Read<Primitive> = (input) =>
    tolerant || input === 0
      ? (only(lookup(input))?.value ?? miss)
      : has(input)
        ? (input as Primitive)
        : miss;

  const helpers: Record<PropertyKey, unknown> = {
    values: expected,
    keys: Object.freeze(entries.map((entry) => entry.key)),
    entries: Object.freeze(entries),
    members: Object.freeze(Object.fromEntries(pairs)),
    has,
    hasKey: (input: unknown) => byKey.has(input),
    parseAll: (inputs: unknown) => {
      const positions: number[] = [];
      const { valid, invalid } = partition(inputs, read, fail, positions);
      return invalid.length
        ? reject(
            invalid[0],
            showList(invalid, (input, at) => `${show(input)} at index ${positions[at]}`),
          )
        : valid;
    },
    partition: (inputs: unknown) => partition(inputs, read, fail),
    fromKey: (input: unknown) => entryBy('key', input)?.value,
    entryOf: (input: unknown) => byValue.get(input) ?? reject(input),
    entryBy,
    match: (input: unknown, handlers: Handlers, otherwise?: Handler) =>
      (byValue.has(input)
        ? handlerFor(byValue.get(input)!.key, handlers, otherwise)
        : otherwise || reject)(input),
    [Symbol.iterator]: () => values.values(),
    ...createParsers(
      read,
      // The input's schema lists each spelling that is accepted, and its text. Folded spellings
      // cannot be listed, so then any string passes.
      () =>
        options.trim || options.ignoreCase || options.ignoreSeparators
          ? { anyOf: [listSchema(values), { type: 'string' }] }
          : listSchema(
              [
                ...new Set(
                  [...byValue, ...byKey, ...aliases].flatMap(([each]) => [each, `${each}`]),
                ),
              ].filter((input) => only(lookup(input))),
            ),
      () => listSchema(values),
      nameOf(options),
      defaultEntry?.value,
      [members, options],
    ),
  };

  for (const property of ['value', 'ordinal', ...(options.lookups ?? [])]) {
    const name = `by${property.replace(/./, (initial) => initial.toUpperCase())}`;
    if (name in helpers) refuse('Duplicate name', name);
    helpers[name] = (input: unknown) => entryBy(property, input)?.key;
    if (lookups.has(property)) continue;
    const spellings = [...byKey].flatMap(([, entry]): Spelling[] =>
      Object.hasOwn(entry, property) && entry[property] != null ? [[entry[property], entry]] : [],
    );
    const lookup = createLookup(spellings, [], options);
    for (const [spelling] of spellings) {
      if (!only(lookup(spelling))) {
        refuse(`Duplicate ${property}`, ...lookup(spelling).map((entry) => entry.key));
      }
    }
    lookups.set(property, lookup);
  }

  return Object.freeze(hide(Object.fromEntries(pairs), helpers));
};
