import {
  comparator,
  defineEnum,
  enumMap,
  enumSet,
  type EnumMap,
  type EnumOf,
  type EnumSet,
  type EnumValue,
} from 'define-enum';
import { expectType } from 'tsd';

const Level = defineEnum({ Info: 'info', Warn: 'warn' }, { brand: 'Level' });
type Level = EnumValue<typeof Level>;
declare const level: Level;

const icons = enumMap(Level, { Info: 'i', Warn: '!' });
expectType<'i' | '!'>(icons.get(level));
expectType<Map<Level, 'i' | '!'>>(new Map(icons));
expectType<number>(enumMap(Level, (member, { key }) => member.length + key.length).get(level));
export const widened: EnumMap<Level, string> = icons;
// @ts-expect-error a key is missing, under a brand too
enumMap(Level, { Info: 'i' });
// @ts-expect-error a key is extra
enumMap(Level, { Info: 'i', Warn: '!', Error: 'x' });
// @ts-expect-error `get` never gives undefined
enumMap(Level, { Info: 'i', Warn: undefined });
// @ts-expect-error nor from a function
enumMap(Level, (member) => [member].at(1));
// @ts-expect-error a bare string is no member
icons.get('info');

const shown = enumSet(Level, [Level.Warn]);
expectType<EnumSet<Level>>(shown);
expectType<EnumSet<Level>>(shown.union([Level.Info]).difference(shown).complement());
expectType<Level[]>(shown.toJSON());
expectType<Level[]>([...shown]);
// @ts-expect-error a bare string is no member
enumSet(Level, ['warn']);
// @ts-expect-error nor here
shown.has('warn');
// @ts-expect-error a set of another enum
shown.union(enumSet(defineEnum(['info'], { brand: 'Other' })));
// @ts-expect-error a member is no list
enumSet(Level, Level.Warn);

expectType<(left: Level, right: Level) => number>(comparator(Level));
// @ts-expect-error a bare string is no member
comparator(Level)(level, 'warn');

const everything = <Value>(subject: EnumOf<Value>) => enumSet(subject, subject.values);
const ordinals = <Value>(subject: EnumOf<Value>) => enumMap(subject, (_, entry) => entry.ordinal);
expectType<EnumSet<Level>>(everything(Level));
expectType<EnumMap<Level, number>>(ordinals(Level));

// Cells are read as the annotation wants them
export const styles: EnumMap<Level, { tone: 'calm' | 'loud' }> = enumMap(Level, {
  Info: { tone: 'calm' },
  Warn: { tone: 'loud' },
});
export const scales: EnumMap<Level, (size: number) => number> = enumMap(Level, {
  Info: (size) => size,
  Warn: (size) => size * 2,
});
export const constant = <Cell extends object>(cell: Cell) =>
  enumMap(Level, { Info: cell, Warn: cell });

// With type arguments, the cells are exactly the second one
const next = enumMap<typeof Level, Level[]>(Level, { Info: [Level.Warn], Warn: [] });
expectType<EnumMap<Level, Level[]>>(next);
expectType<boolean>(next.get(level).includes(level));
expectType<string | null>(enumMap<typeof Level, string | null>(Level, () => null).get(level));
expectType<boolean>(enumMap<typeof Level, boolean>(Level, { Info: true, Warn: true }).get(level));
expectType<(size: number) => number>(
  enumMap<typeof Level, (size: number) => number>(Level, {
    Info: (size) => size,
    Warn: (size) => size * 2,
  }).get(level),
);
export const filled = <Cell extends object>(cell: Cell): Cell =>
  enumMap<typeof Level, Cell>(Level, { Info: cell, Warn: cell }).get(level);
export const named = <Value>(subject: EnumOf<Value>): EnumMap<Value, string> =>
  enumMap<EnumOf<Value>, string>(subject, (_, entry) => entry.key);
export const ofAny = <Subject extends EnumOf<string>>(subject: Subject) =>
  enumMap(subject, () => 1);
// @ts-expect-error a cell of another type
enumMap<typeof Level, string>(Level, { Info: 'i', Warn: 1 });
// @ts-expect-error nor from a function
enumMap<typeof Level, string>(Level, () => 1);
// @ts-expect-error a key is missing
enumMap<typeof Level, string>(Level, { Info: 'i' });
// @ts-expect-error a key is extra
enumMap<typeof Level, string>(Level, { Info: 'i', Warn: '!', Error: 'x' });
// @ts-expect-error the members' type is not the enum's
enumMap<Level, string>(Level, { Info: 'i', Warn: '!' });
// @ts-expect-error the cells' type is missing
enumMap<typeof Level>(Level, { Info: 'i', Warn: '!' });
// @ts-expect-error a plain object is no enum
enumMap({ Info: 'info' }, { Info: 'i' });

// The JSON may lack the cell of a member that may be absent
declare const someKeys: ('s' | 'm')[];
expectType<1 | undefined>(enumMap(defineEnum(someKeys), () => 1 as const).toJSON().s);

// An enum from an untyped module
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const Untyped: any;
expectType<number>(enumMap(Untyped, () => Math.random()).get('a'));
