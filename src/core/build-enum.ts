import { assemble } from './assemble';
import { createCatalog, indexBy } from './catalog';
import { refuse } from './definition-error';
import { createExplain } from './explain';
import { inputSchema, listSchema } from './json-schema';
import { createLookup, only, type Lookup } from './lookup';
import { createMatch } from './match';
import type { Entry, Primitive, Source } from './model';
import { createParseError, type EnumParseError } from './parse-error';
import { createParsers, isMiss, type Miss } from './parsers';
import { MAX_ITEMS, readList } from './read-list';
import { show, showList } from './show';
import { TOLERANCES } from './tolerance';

/** Up to this many members, a scan beats hashing the input. */
const MAX_SCANNED = 8;

export function buildEnum(source: Source): object {
  const { options } = source;
  const catalog = createCatalog(source);
  const { entries, byValue, byKey, aliases, defaultEntry } = catalog;
  const values = entries.map(({ value }) => value);
  const members = source.members.map(({ key, value }) => [key, value] as const);
  // A copy, because engines scan a frozen array more slowly.
  const expected = Object.freeze([...values]);

  const valueLookup = createLookup(
    byValue,
    options.acceptKeys ? [...aliases, ...byKey] : aliases,
    options,
  );
  const lookups = new Map<string, Lookup>()
    .set('value', valueLookup)
    .set('key', createLookup(byKey, aliases, options));
  const explain = createExplain(catalog, valueLookup, options);

  const has =
    values.length > MAX_SCANNED
      ? (input: unknown): boolean => byValue.has(input)
      : (input: unknown): boolean => values.includes(input as Primitive);

  function miss(input: unknown, shown: string = show(input), place: string = ''): EnumParseError {
    const [hint, suggestion] = explain(input);
    const detail = `${shown}: expected ${showList(values)}.${hint}`;
    return createParseError(options, expected, input, { detail, suggestion, place });
  }

  function reject(input: unknown): never {
    throw miss(input);
  }

  const tolerant = aliases[0] || TOLERANCES.some((option) => options[option]);
  // Zero takes the long way, so that -0 gives the declared value.
  const read = (input: unknown): Primitive | Miss =>
    tolerant || input === 0
      ? (only(valueLookup(input))?.value ?? miss)
      : has(input)
        ? (input as Primitive)
        : miss;

  function entryBy(property: string, input: unknown): Entry | undefined {
    if (property === 'ordinal' && !lookups.has(property)) addLookup(property);
    const lookup = lookups.get(property) ?? refuse(options, `no lookup ${show(property)}`);
    return only(lookup(input)) ?? defaultEntry;
  }

  function addLookup(property: string): void {
    lookups.set(property, createLookup(indexBy(property, byKey.values(), options), [], options));
  }

  const keyBy = (property: string) => (input: unknown) => entryBy(property, input)?.key;

  function split(inputs: unknown): [valid: unknown[], invalid: unknown[], positions: number[]] {
    const items = readList(inputs);
    if (!items) {
      const detail = `${show(inputs)}: expected a list of at most ${MAX_ITEMS} members.`;
      throw createParseError(options, expected, inputs, { detail });
    }
    const valid: unknown[] = [];
    const invalid: unknown[] = [];
    const positions: number[] = [];
    items.forEach((item, position) => {
      const result = read(item);
      if (isMiss(result)) {
        invalid.push(item);
        positions.push(position);
      } else {
        valid.push(result);
      }
    });
    return [valid, invalid, positions];
  }

  const helpers: Record<PropertyKey, unknown> = {
    values: expected,
    keys: Object.freeze(entries.map(({ key }) => key)),
    entries,
    members: Object.freeze(Object.fromEntries(members)),
    has,
    hasKey: (input: unknown) => byKey.has(input),
    parseAll(inputs: unknown) {
      const [valid, invalid, positions] = split(inputs);
      if (!invalid.length) return valid;
      let next = 0;
      const shown = showList(positions, (at) => `${show(invalid[next++])} at position ${at}`);
      throw miss(invalid[0], shown, ` [${showList(positions)}]`);
    },
    partition(inputs: unknown) {
      const [valid, invalid] = split(inputs);
      return { valid, invalid };
    },
    byValue: keyBy('value'),
    byOrdinal: keyBy('ordinal'),
    fromKey: (input: unknown) => entryBy('key', input)?.value,
    entryOf: (member: unknown) => byValue.get(member) ?? reject(member),
    entryBy,
    match: createMatch((input) => byValue.get(input)?.key, reject, options),
    [Symbol.iterator]: () => values.values(),
    ...createParsers<Primitive>({
      read,
      options,
      source,
      defaultValue: defaultEntry?.value,
      toJsonSchema: (side) =>
        side === 'input' ? inputSchema(catalog, valueLookup, options) : listSchema(values),
    }),
  };

  for (const property of options.lookups ?? []) {
    const name = `by${property.charAt(0).toUpperCase()}${property.slice(1)}`;
    if (name in helpers || byKey.has(name) || lookups.has(property)) {
      refuse(options, `the name ${show(name)} of the lookup ${show(property)} is taken`);
    }
    addLookup(property);
    helpers[name] = keyBy(property);
  }

  return assemble(members, helpers);
}
