// A published library. Everything that it exports is inferred, so its declarations must name it.
import {
  comparator,
  defineEnum,
  defineFlags,
  defineVariants,
  enumMap,
  enumSet,
  extendEnum,
  mirror,
  omitMembers,
  openEnum,
  pickMembers,
  unbrand,
  withProps,
  type Enum,
  type EnumEntry,
  type EnumKey,
  type EnumOf,
  type EnumValue,
} from 'define-enum';

export const Status = defineEnum(['draft', 'live']);
export const Color = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Color' });
export type Color = EnumValue<typeof Color>;
export type ColorKey = EnumKey<typeof Color>;
export const Country = defineEnum(
  { Germany: { value: 'DE', dial: 49 }, Kosovo: {} },
  { lookups: ['dial'], default: 'Kosovo' },
);
export type CountryEntry = EnumEntry<typeof Country>;
export const Wide = defineEnum(['a'] as string[]);
export enum Native {
  Low,
  High,
}
export const OfNative = defineEnum(Native);
export declare enum SuitTag {
  Hearts = 'h',
  Spades = 's',
}
export const Suit = defineEnum(mirror<typeof SuitTag>({ Hearts: 'h', Spades: 's' }));
export const Isolated: Enum<{ readonly A: 'a' }, { readonly brand: 'A' }> = defineEnum(
  { A: 'a' },
  { brand: 'A' },
);
export const Lenient = defineEnum(Color, { ignoreCase: true, aliases: { r: 'Red' } });
export const Warm = pickMembers(Color, ['Red']);
export const Cool = omitMembers(Color, ['Red']);
export const More = extendEnum(Status, ['archived']);
export const Ink = withProps(
  Color,
  { Red: { code: 1 }, Green: { code: 2 } },
  { lookups: ['code'] },
);
export const Open = openEnum(Color);
export const Access = defineFlags(['Read', 'Write'], { brand: 'Access' });
export const Fill = defineVariants({ Solid: Color, None: null });

export const favourite = Color.Red;
export const plain = unbrand(Color.parse('red'));
export const has = Color.has;
export const hasWide = Wide.has;
export const hasKey = Color.hasKey;
export const parse = Color.parse;
export const parseOr = Color.parseOr;
export const parseOrDefault = Country.parseOr;
export const safeParse = Color.safeParse;
export const parseAll = Color.parseAll;
export const partition = Color.partition;
export const values = Color.values;
export const statuses = Status.values;
export const keys = Status.keys;
export const members = Color.members;
export const entries = Country.entries;
export const entryOf = Country.entryOf;
export const entryBy = Country.entryBy;
export const byValue = Color.byValue;
export const byOrdinal = Color.byOrdinal;
export const byDial = Country.byDial;
export const fromKey = Color.fromKey;
export const schema = Color['~standard'];
export const copy = { ...Color };
export const result = Color.safeParse('x');
export const error = Color.safeParse('x').error;
export const known = ['a'].filter(Wide.has);
export const stranger = Open.parse('teal');
export const openOr = Open.parseOr;
export const hex = enumMap(Color, { Red: 1, Green: 2 });
export const none = enumSet(Color);
export const order = comparator(Color);
export const mask = Access.union(Access.Read);
export const format = Access.format;
export const blank = Fill.None();
export const solid = Fill.Solid;
export const tags = Fill.tags;
export const readFill = (input: unknown) => Fill.safeParse(input);
export const fromList = <T extends string>(list: readonly T[]) => defineEnum(list);
export const parserOf = <T extends string>(list: readonly T[]) => defineEnum(list).parse;
export const entriesOf = <V>(subject: EnumOf<V>) => subject.entries;
export const attempt = <V>(subject: EnumOf<V>, input: unknown) => subject.safeParse(input);
export const keep = <V>(subject: EnumOf<V>, inputs: unknown[]) => inputs.filter(subject.has);
