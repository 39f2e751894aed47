// Objects and classes that users write by hand to stand for the library's own.
import {
  defineEnum,
  defineFlags,
  defineVariants,
  EnumParseError,
  type Brand,
  type EnumEntry,
  type EnumMap,
  type EnumOf,
  type EnumSet,
  type OpenEnum,
  type ParseFailure,
  type ParseIssue,
  type Unrecognized,
  type Variant,
} from 'define-enum';

const Color = defineEnum({ Red: 'red', Green: 'green' });
export const Sized = defineEnum(['s', 'm'], { default: 's' });
export const Access = defineFlags(['Read', 'Write']);
const Fill = defineVariants({ Solid: Color, None: null });
declare const standard: EnumOf<'a'>['~standard'];
declare const openStandard: OpenEnum<'a'>['~standard'];
declare const error: EnumParseError;
const entry = { key: 'A', value: 'a', ordinal: 0 } as const;

export const anyEnum: EnumOf<'a'> = {
  values: ['a'],
  keys: ['A'],
  entries: [entry],
  members: { A: 'a' },
  has: (input): input is 'a' => input === 'a',
  hasKey: (input): input is string => input === 'A',
  parse: () => 'a',
  parseOr: () => 'a',
  safeParse: () => ({ success: true, data: 'a' }),
  parseAll: () => ['a'],
  partition: (inputs) => ({ valid: [], invalid: [...inputs] }),
  byValue: () => 'A',
  byOrdinal: () => undefined,
  fromKey: () => 'a',
  entryOf: () => entry,
  entryBy: () => entry,
  '~standard': standard,
  *[Symbol.iterator]() {
    yield 'a' as const;
  },
};
export const anyEnumFallback: EnumOf<'a'>['parseOr'] = (_, fallback) => fallback;
export const anyEnumEither: EnumOf<'a'>['parseOr'] = (input, fallback) =>
  input === 'a' ? 'a' : fallback;
export const anyEnumGeneric: EnumOf<'a'>['parseOr'] = <F>(_: unknown, fallback: F): 'a' | F =>
  fallback;
export const delegating = <V>(inner: EnumOf<V>): EnumOf<V> => ({
  ...inner,
  parseOr: (input, fallback) => inner.parseOr(input, fallback),
  entryOf: (member) => inner.entryOf(member),
});
export const wrapped: EnumOf<string>['parseOr'] = (input, fallback) =>
  Color.parseOr(input, fallback);

export const open: OpenEnum<'a'> = {
  parse: () => 'a',
  parseOr: (_, fallback) => fallback,
  safeParse: () => ({ success: false, error }),
  '~standard': openStandard,
};
export class OpenClass implements OpenEnum<'a'> {
  readonly '~standard' = openStandard;
  parse(input: unknown): 'a' | Unrecognized {
    return String(input);
  }
  parseOr<F>(_: unknown, fallback: F) {
    return fallback;
  }
  safeParse() {
    return { success: true, data: 'a' } as const;
  }
}
export const schema: OpenEnum<'a'>['~standard'] = {
  version: 1,
  vendor: 'mock',
  validate: () => ({ issues: [{ message: 'No' }] }),
  jsonSchema: { input: () => ({}), output: () => ({}) },
};

export const parse: typeof Color.parse = () => 'red';
export const parseOr: typeof Color.parseOr = (_, fallback) => fallback;
export const parseOrWithDefault: typeof Sized.parseOr = () => 's' as const;
export const safeParse: typeof Color.safeParse = (input) =>
  input ? { success: true, data: 'red' } : { success: false, error };
export const has: typeof Color.has = (input): input is 'red' | 'green' => !!input;
export const hasKey: typeof Color.hasKey = (input): input is 'Red' | 'Green' => !!input;
export const parseAll: typeof Color.parseAll = () => ['red'];
export const partition: typeof Color.partition = () => ({ valid: [], invalid: [] });
export const byOrdinal: typeof Color.byOrdinal = () => 'Red';
export const entryBy: typeof Color.entryBy = () => undefined;
export const values: typeof Color.values = ['green'];
export const members: typeof Color.members = { Red: 'red', Green: 'green' };
export const handWrittenEntry: EnumEntry<typeof Color> = { key: 'Red', value: 'red', ordinal: 0 };
export const partial: Partial<typeof Color> = { Red: 'red', parse: () => 'red', values: ['red'] };
export const picked: Pick<typeof Color, 'parse' | 'has'> = { parse: Color.parse, has: Color.has };
export const proxied: typeof Color = new Proxy(Color, {});
export const assigned: typeof Color = Object.assign({}, Color, { extra: 1 });
export const readOnly = (subject: Readonly<typeof Color>): 'Red' => subject.byValue('red');
export const readOnlyMatch = (subject: Readonly<typeof Color>): number =>
  subject.match('red', { Red: () => 1, Green: () => 2 });
export const lessOne = (subject: Omit<typeof Color, 'Red'>): 'red' | 'green' => subject.parse('x');
export const pickedHelpers = (
  subject: Pick<typeof Color, 'parse' | 'values' | 'byValue'>,
): ['red' | 'green', 'Red'] => [subject.parse(subject.values[0]), subject.byValue('red')];
export const spreadMembers: { Red: 'red'; Green: 'green' } = { ...Color };
export const returned = (member: ReturnType<typeof Color.parse>): 'red' | 'green' => member;
export const parameters: Parameters<typeof Color.parseOr> = ['x', null];
export const called: unknown = Color.parseOr.call(undefined, 'x', null);
export const bound: (input: unknown) => 'red' | 'green' = Color.parse.bind(null);
export const indexed: (typeof Color)['values'][number] = 'red';
export const mappedOr: ('red' | 'green' | number | undefined)[] = ['x'].map(Color.parseOr);
export const sameShape: typeof Color = defineEnum({ Red: 'red', Green: 'green' });
type ColorEnum = typeof Color;
export interface Extended extends ColorEnum {
  readonly label: string;
}
export const extendedUsed = (subject: Extended): 'Red' => subject.byValue('red');

export const flags: Pick<typeof Access, 'Read' | 'hasAll' | 'format' | 'parseOr' | 'keysOf'> = {
  Read: 1,
  hasAll: (mask, wanted) => (mask & wanted) === wanted,
  format: String,
  parseOr: (_, fallback) => fallback,
  keysOf: () => ['Read'],
};
export const variantsFallback: typeof Fill.parseOr = (_, fallback) => fallback;
export const variantsParse: typeof Fill.parse = () => Fill.None();
export const castVariant = { tag: 'None', value: undefined } as Variant<'None', undefined>;
export const brandedMember = 'a' as 'a' & Brand<'Name', 'a'>;
export const brandByHand: Brand<'Name', 'a'> = { '~value': 'a', '~brand': { Name: true } };

export const map: EnumMap<'a', number> = {
  get: () => 1,
  [Symbol.iterator]: () => new Map<'a', number>().entries(),
};
export class MapClass<K, V> implements EnumMap<K, V> {
  readonly cells = new Map<K, V>();
  get(member: K): V {
    return this.cells.get(member)!;
  }
  [Symbol.iterator]() {
    return this.cells.entries();
  }
}
export const set: EnumSet<'a'> = {
  values: [],
  size: 0,
  has: () => false,
  union: () => set,
  intersection: () => set,
  difference: () => set,
  complement: () => set,
  toJSON: () => [],
  [Symbol.iterator]: () => new Set<'a'>().values(),
};
export const issue: ParseIssue = {
  enumName: undefined,
  received: 1,
  expected: ['a'],
  suggestion: undefined,
};
export const failure: ParseFailure = { success: false, error };
export const ownFailure: ParseFailure<string> = { success: false, error: 'No' };
export class FailureClass implements ParseFailure {
  readonly success = false;
  get error() {
    return error;
  }
}

// Intersections that have a helper twice.
export const alsoAnyEnum = (subject: typeof Color & EnumOf<string>): 'Red' =>
  subject.byValue('red');
export const withOwnParse = Object.assign({}, Color, {
  parse: (input: unknown) => Color.parse(input),
}).values[0] satisfies 'red' | 'green';
export const withOwnValues = (subject: typeof Color & { values: readonly string[] }): boolean =>
  subject.has(subject.values[0]);
export const bothEnums = (subject: typeof Color & typeof Sized): boolean => subject.has('red');
