// Generic functions around the factories, and over any enum.
import {
  comparator,
  defineEnum,
  defineFlags,
  defineVariants,
  enumMap,
  enumSet,
  extendEnum,
  omitMembers,
  openEnum,
  pickMembers,
  unbrand,
  withProps,
  type Brand,
  type Enum,
  type EnumEntry,
  type EnumKey,
  type EnumMap,
  type EnumOf,
  type EnumSet,
  type EnumValue,
  type Flags,
  type OpenEnum,
  type ParseFailure,
  type ParseIssue,
  type Variant,
  type Variants,
} from 'define-enum';

const Color = defineEnum({ Red: 'red', Green: 'green' });
const Size = defineEnum(['s', 'm'], { brand: 'Size' });
const Country = defineEnum({ Germany: { value: 'DE', dial: 49 } }, { lookups: ['dial'] });
const isText = (input: unknown): input is string => typeof input === 'string';

export const fromList = <T extends string>(list: readonly T[]) => defineEnum(list);
export const fromListUsed: 'a' | 'b' = fromList(['a', 'b']).parse('a');
export const fromArguments = <T extends string>(...list: T[]) => defineEnum(list);
export const fromArgumentsUsed: readonly ('a' | 'b')[] = fromArguments('a', 'b').values;
export const fromRecord = <T extends string>(record: Record<string, T>) => defineEnum(record);
export const fromRecordUsed: 'a' = fromRecord({ A: 'a' }).parse('a');
export const annotatedList = <T extends string>(list: readonly T[]): Enum<readonly T[]> =>
  defineEnum(list);
export const annotatedRecord = <T extends number>(
  record: Record<string, T>,
): Enum<Record<string, T>> => defineEnum(record);
export const anyDefinition = <const D extends object>(definition: D) =>
  defineEnum(definition as never) as unknown as Enum<D>;
export const anyDefinitionUsed: 'a' = anyDefinition({ A: 'a' }).A;
export const forwarded = <const D extends object>(
  definition: Parameters<typeof defineEnum<D>>[0],
) => defineEnum<D>(definition);
export const parserOfKeys = <K extends string>(record: Record<K, unknown>, input: unknown): K =>
  defineEnum(Object.keys(record) as K[]).parse(input);
export const withName = <T extends string>(list: readonly T[], name: string, input: unknown): T =>
  defineEnum(list, { name, trim: true }).parse(input);
export const withMessage = <T extends string>(
  list: readonly T[],
  message: (issue: ParseIssue) => string,
  input: unknown,
): T => defineEnum(list, { message }).parse(input);
export const withSwitch = <T extends string>(
  list: readonly T[],
  ignoreCase: boolean,
  input: unknown,
): T => defineEnum(list, { ignoreCase }).parse(input);
export const explicitList = defineEnum<readonly ['a', 'b']>(['a', 'b']).a satisfies 'a';
export const explicitOptions = defineEnum<{ A: 'a' }, { brand: 'Name' }>(
  { A: 'a' },
  { brand: 'Name' },
).A satisfies Brand<'Name', 'a'>;
export const explicitThree = defineEnum<{ A: 1; B: 1 }, { allowDuplicates: true }, true>(
  { A: 1, B: 1 },
  { allowDuplicates: true },
).B satisfies 1;
export const explicitPick = pickMembers<typeof Color, ['Red']>(Color, ['Red']).Red satisfies 'red';
export const explicitFlags = defineFlags<{ A: 1 }, { name: string }>({ A: 1 }, { name: 'Flags' })
  .A satisfies number;
export const explicitSet: EnumSet<'red' | 'green'> = enumSet<'red' | 'green'>(Color, ['red']);
export const explicitOpen = openEnum<'red' | 'green'>(Color);
export const explicitFallback: 'red' | 'green' | null = Color.parseOr<null>('x', null);
export const explicitInput: 'Red' = Color.byValue<'red'>('red');
export const explicitItems: string[] = Color.partition<string>(['x']).invalid;
export const explicitEntry: 'Red' = Color.entryOf<'red'>('red').key;

export class Setting<T extends string> {
  readonly choices: Enum<readonly T[]>;
  current: T;
  constructor(list: readonly T[], input: unknown) {
    this.choices = defineEnum(list);
    this.current = this.choices.parse(input);
  }
}

export const optionsOf = <V>(subject: EnumOf<V>) =>
  subject.entries.map(({ key, value }) => ({ key, value }));
export const optionsOfUsed: { value: 'red' | 'green' }[] = optionsOf(Color);
export const optionsOfBranded: { value: EnumValue<typeof Size> }[] = optionsOf(Size);
export const optionsOfRows: { value: 'DE' }[] = optionsOf(Country);
export const registry: Record<string, EnumOf<string | number>> = { Color, Size, Country };
export const unknownEnums: EnumOf<unknown>[] = [Color, Size, Country];
export const widened = <V extends string>(subject: EnumOf<V>): EnumOf<string> => subject;
export const byConstraint = <E extends EnumOf<string>>(subject: E, input: unknown): string =>
  subject.parse(input);
export const byConstraintCast = <E extends EnumOf<unknown>>(subject: E, input: unknown) =>
  subject.parse(input) as EnumValue<E>;
export const keyOfAny = <E extends EnumOf<unknown>>(subject: E, key: EnumKey<E>): string =>
  `${key}${subject.keys[0]}`;
export const entryOfAny = <E extends EnumOf<unknown>>(subject: E): EnumEntry<E> =>
  subject.entries[0];
export const ordinalOfAny = <E extends EnumOf<unknown>>(entry: EnumEntry<E>): number =>
  entry.ordinal;
export const valueOfAny = <V>(member: EnumValue<EnumOf<V>>): V => member;
export type Inferred<E> = E extends EnumOf<infer V> ? V : never;
export const inferredUsed = (member: Inferred<typeof Color>): 'red' | 'green' => member;
export type DefinitionIn<E> = E extends Enum<infer D, infer O> ? [D, O] : never;
export interface Labelled<V> extends EnumOf<V> {
  label(member: V): string;
}
export const byShape = <V>(subject: { parse(input: unknown): V; values: readonly V[] }): V =>
  subject.parse(subject.values[0]);
export const byShapeUsed: 'red' | 'green' = byShape(Color);
export const byPick = <V>(
  subject: Pick<EnumOf<V>, 'has' | 'parse' | 'parseOr'>,
  input: unknown,
): V | null => subject.parseOr(input, null);
export const byPickUsed: 'red' | 'green' | null = byPick(Color, 'x');
export const byFallbackShape: { parseOr<F>(input: unknown, fallback: F): string | F }[] = [
  Color,
  Size,
  defineVariants({ A: null }).tags,
];
export const byGuard = <V>(has: (input: unknown) => input is V, inputs: unknown[]): V[] =>
  inputs.filter(has);
export const byGuardUsed: ('red' | 'green')[] = byGuard(Color.has, []);
export const genericFallback = <F>(input: unknown, fallback: F): 'red' | 'green' | F =>
  Color.parseOr(input, fallback);
export const genericFallbackOfAny = <V, F>(subject: EnumOf<V>, fallback: F): V | F =>
  subject.parseOr('x', fallback);
export const genericFallbackWithDefault = <F>(fallback: F): 'a' | F =>
  defineEnum(['a'], { default: 'a' }).parseOr('x', fallback);
export const genericInput = <I>(input: I): 'Red' | 'Green' | undefined => Color.byValue(input);
export const genericKeyInput = <I extends string>(input: I): 'red' | 'green' | undefined =>
  Color.fromKey(input);
export const genericMember = <M extends 'red' | 'green'>(member: M): number =>
  Color.entryOf(member).ordinal;
export const genericMemberKey = <M extends 'red' | 'green'>(member: M): string | undefined =>
  Color.byValue(member);
export const genericLookup = <I extends number>(dial: I): 'Germany' | undefined =>
  Country.byDial(dial);
export const genericKey = <K extends EnumKey<typeof Color>>(key: K): 'red' | 'green' => Color[key];
export const genericMembersKey = <K extends EnumKey<typeof Color>>(key: K): 'red' | 'green' =>
  Color.members[key];
export const genericMatch = <R>(input: 'red' | 'green', red: () => R, green: () => R): R =>
  Color.match(input, { Red: red, Green: green });
export const genericOtherwise = <R>(input: unknown, red: () => R, otherwise: () => R): R =>
  Color.match(input, { Red: red }, otherwise);
export const genericHandlers = <R>(
  input: 'red' | 'green',
  handlers: Record<'Red' | 'Green', () => R>,
): R => Color.match(input, handlers);
export const genericUnbrand = <M extends string>(member: M) => `${unbrand(member)}`;
export const genericRows = <L>(red: L, green: L) =>
  withProps(Color, { Red: { label: red }, Green: { label: green } });
export const genericRowDefinition = <L extends string>(label: L): string =>
  defineEnum({ A: { value: 'a', label } }).entryOf('a').label;
export const genericBrand = <B extends string>(brand: B) => defineEnum(['a', 'b'], { brand });
export const pickedByList = (keys: ('Red' | 'Green')[]): readonly ('red' | 'green')[] =>
  pickMembers(Color, keys).values;
export const omittedByList = (keys: ('Red' | 'Green')[]): readonly ('red' | 'green')[] =>
  omitMembers(Color, keys).values;
export const extendedByList = (more: string[]): readonly string[] => extendEnum(Color, more).values;

export const cellsOf = <V, C>(map: EnumMap<V, C>): C[] => [...map].map(([, cell]) => cell);
export const cellsOfUsed: number[] = cellsOf(enumMap(Color, { Red: 1, Green: 2 }));
export const computedMap = <C extends object>(compute: (member: string) => C) =>
  enumMap(Color, compute);
export const computedMapUsed: Date = computedMap(() => new Date()).get('red');
export const annotatedMap: EnumMap<'red' | 'green', 'x' | 'y'> = enumMap(Color, {
  Red: 'x',
  Green: 'y',
});
export const mapOfLambdas: EnumMap<'red' | 'green', (count: number) => string> = enumMap(Color, {
  Red: (count) => count.toFixed(),
  Green: () => '',
});
export const mapOfRecord = (cells: Record<'Red' | 'Green', string>): string =>
  enumMap(Color, cells).get('red');
export const explicitCell = enumMap<typeof Color, number>(Color, { Red: 1, Green: 2 }).get('red');
export const toggled = <V>(set: EnumSet<V>, member: V): EnumSet<V> =>
  set.has(member) ? set.difference([member]) : set.union([member]);
export const sorted = <V>(subject: EnumOf<V>, list: V[]): V[] => list.sort(comparator(subject));
export const openOr = <V, F>(open: OpenEnum<V>, fallback: F): V | string | number | F =>
  open.parseOr('x', fallback);
export const reasonOf = (failure: ParseFailure): string => failure.error.message;

export const flagsFromNames = (names: readonly string[], input: unknown): number =>
  defineFlags(names).parse(input);
export const flagsFromList = <N extends string>(names: readonly N[]) =>
  defineFlags(names as readonly string[]).format(1);
export const flagsFromRecord = (masks: Record<string, number>): string[] =>
  defineFlags(masks).keysOf(1);
export const flagsFromBigints = (masks: Record<string, bigint>): bigint =>
  defineFlags(masks).parse('A');
export const formatAny = (flags: { format(mask: number): string }) => flags.format(1);
export const formatAnyUsed = formatAny(defineFlags(['A']));
export const typedFlags = <N extends string>(flags: Flags<readonly N[]>, input: unknown): number =>
  flags.parse(input);
export const annotatedFlags: Flags<readonly ['A', 'B']> = defineFlags(['A', 'B']);
export const flagsFallback = <F>(fallback: F): number | F =>
  defineFlags(['A']).parseOr('x', fallback);

export const optional = <T>(guard: (input: unknown) => input is T) =>
  defineVariants({ Some: guard, None: null });
export const optionalUsed: string = optional(isText).Some('a').value;
export const payloadOf = <T>(variant: Variant<string, T>): T => variant.value;
export const payloadOfUsed: string = payloadOf(defineVariants({ Text: isText }).Text('a'));
export const tagOf = <V extends Variant<string, unknown>>(variant: V): V['tag'] => variant.tag;
export const annotatedVariants: Variants<{ Text: typeof isText; None: null }> = defineVariants({
  Text: isText,
  None: null,
});
export const variantFallback = <F>(fallback: F): Variant<'None', undefined> | F =>
  defineVariants({ None: null }).parseOr('x', fallback);
export const variantOfAnyEnum = <V extends string>(subject: EnumOf<V>) =>
  defineVariants({ One: subject });
export const notAMember = <E extends typeof Color>(subject: E, input: 'red' | 5): 5 | undefined =>
  subject.has(input) ? undefined : input;
export const pickedByKeys = <K extends EnumKey<typeof Color>>(keys: K[]): 'red' | 'green' =>
  pickMembers(Color, keys).parse(1);
export const propsOfEither = (flag: boolean): number =>
  withProps(defineEnum(flag ? ['a', 'b'] : ['a']), { a: { size: 1 }, b: { size: 2 } }).entryOf('a')
    .size;
export const entryValues = <E extends EnumOf<string>>(subject: E): EnumEntry<E>['value'][] =>
  subject.entries.map((entry) => entry.value);
export const labelsOfRows = <T extends string>(
  rows: readonly { value: T; label: string }[],
): string[] => defineEnum(rows).entries.map(({ label }) => label);
export const firstAsDefault = <V extends string>(subject: EnumOf<V>): V =>
  defineEnum(subject, { default: subject.keys[0] }).parseOr(1);
export const valueOfAnyRow = <R extends { value: string }>(rows: Record<string, R>): R['value'] =>
  defineEnum(rows).parse(1);

/** How the types of tRPC and type-fest model JSON. */
type Json<T> = { [Key in keyof T as Key extends symbol ? never : Key]: T[Key] };
export const variantAsJson: Json<Variant<'Text', string, 'Name'>> = { tag: 'Text', value: 'a' };
export const variantAsMapped: Readonly<Variant<'Text', string>> = { tag: 'Text', value: 'a' };
