// Definitions that look like a mistake, and are none.
import {
  defineEnum,
  defineFlags,
  extendEnum,
  omitMembers,
  pickMembers,
  withProps,
} from 'define-enum';

enum Perm {
  Read = 1,
  Write = 2,
}
namespace Perm {
  export const All = 3;
}
enum Level {
  Low,
  High,
}
enum Text {
  A = 'a',
  B = 'b',
}
enum Mixed {
  No = 0,
  Yes = 'yes',
}
enum Computed {
  One = 'a'.length,
  Two = 'ab'.length,
}
interface Codes {
  Ok: 200;
  Gone: 410;
}
declare const codes: Codes;
declare const isOn: boolean;
declare const name: string;
const spell = 'Spell';

export const flagsOfNamespace: number = defineFlags(Perm).All;
export const flagsOfSpread: number = defineFlags({ ...Perm, Run: 4 }).Run;
export const keyInfinity: 'infinity' = defineEnum({
  Mending: 'mending',
  Infinity: 'infinity',
}).Infinity;
export const keyNaN: 'nan' = defineEnum({ Number: 'number', NaN: 'nan' }).NaN;
export const keyInfinityOfNumbers: 8 = defineEnum({ One: 1, Infinity: 8 }).Infinity;
export const keyInfinityExtended: 'infinity' = extendEnum(defineEnum(['a']), {
  Infinity: 'infinity',
}).Infinity;
export const numericKeys: 'ok' = defineEnum({ 200: 'ok', 404: 'gone' })[200];
export const numericKeysBesideNames: 'any' = defineEnum({ 200: 'ok', Any: 'any' }).Any;
export const numericList: 720 = defineEnum([1080, 720])[720];
export const negativeKey: 'down' = defineEnum({ '-1': 'down', '1.5': 'up' })['-1'];
export const keysOfObject: 'x' = defineEnum({
  constructor: 'x',
  toString: 'y',
  length: 'z',
  name: 'w',
}).members.constructor;
export const keysOfHelpers: 'p' = defineEnum({ parse: 'p', values: 'v', members: 'm' }).members
  .parse;
export const keysOfRows: 'k' = defineEnum({ key: 'k', value: 'v', ordinal: 'o' }).key;
export const emptyText: '' = defineEnum({ None: '', Some: 'some' }).None;
export const computedKey: 's' = defineEnum({ [spell]: 's' }).Spell;
export const wideKey: string = defineEnum({ [name]: 'a' }).parse('a');
export const wideValue: string = defineEnum({ A: name, B: 'b' }).A;
export const ofInterface: 200 = defineEnum(codes).Ok;
export const ofFrozen: 'a' = defineEnum(Object.freeze({ A: 'a' })).A;
export const ofNative: [Level, Text, Mixed, Computed] = [
  defineEnum(Level).parse(0),
  defineEnum(Text).A,
  defineEnum(Mixed).No,
  defineEnum(Computed).One,
];
export const ofNativeMembers: Level.Low = defineEnum({ Least: Level.Low, Most: Level.High }).Least;
export const ofNativeList: Text = defineEnum([Text.A, Text.B]).parse('a');
export const ofNativeValues: Text = defineEnum(Object.values(Text)).parse('a');
export const ofSpreadText: Text | 'c' = defineEnum({ ...Text, C: 'c' }).parse('c');
export const ofSpreadNumbers: Level | 9 = defineEnum({ ...Level, Top: 9 }).parse(9);
export const ofSpreadOurs: 'a' | 'b' = defineEnum({ ...defineEnum({ A: 'a' }), B: 'b' }).parse('b');
export const ofSpreadLists: 'a' | 'b' = defineEnum([...defineEnum(['a']).values, 'b']).parse('b');
export const ofEntries: string = defineEnum(Object.fromEntries([['A', 'a']])).parse('a');
export const ofJson = defineEnum(JSON.parse('["a"]')).has('a');
export const ofCondition: 'a' | 'b' = defineEnum(isOn ? ['a', 'b'] : ['a']).parse('a');
export const ofConditionShared: 'a' = defineEnum(isOn ? ['a', 'b'] : ['a']).a;
export const ofOptional: 'b' | undefined = defineEnum({
  A: 'a',
  ...(isOn && { B: 'b' as const }),
}).B;
export const rowsWithAnything: number = defineEnum({
  A: { run: () => 1, when: new Date(), tags: ['x'], none: null },
})
  .entryOf('A')
  .run();
export const rowsBesideValues: 'a' | 'B' = defineEnum({ A: 'a', B: { label: 'B' } }).parse('a');
export const rowsOfNative: 'Low' = withProps(
  Level,
  { Low: { code: 'l' }, High: { code: 'h' } },
  { lookups: ['code'] },
).byCode('l');
export const lookupOnList: 'A' | undefined = defineEnum(
  { A: { tags: ['x'] } },
  { lookups: ['tags'] },
).byTags(name);
export const subsetOfNative: Level.Low = pickMembers(Level, ['Low']).parse(0);
export const subsetOfList: 'a' = omitMembers(['a', 'b'], ['b']).parse('a');
export const subsetOfRecord: 'a' = omitMembers({ A: 'a', B: 'b' }, ['B']).A;
export const subsetOfMembers: 'a' = omitMembers(defineEnum({ A: 'a', B: 'b' }).members, ['B']).A;
export const unsetOptions: 'a' = defineEnum(['a'], {
  name: undefined,
  default: undefined,
  aliases: undefined,
  lookups: undefined,
}).a;
