// Programs that use what the first release did not have.
import {
  defineEnum,
  enumSet,
  isOneOf,
  nextMember,
  previousMember,
  toJsonSchema,
  type EnumOf,
} from 'define-enum';
import {
  defineEnum as defineMini,
  type Enum as MiniEnum,
  type EnumKey,
  type EnumValue,
} from 'define-enum/mini';

export const Theme = defineMini({ Light: 'light', Dark: 'dark' }, { brand: 'Theme' });
export const Zoom = defineEnum(
  [
    { key: 'Double', value: 200, keys: ['+', '='] },
    { value: 50, keys: ['-'] },
  ],
  { lookups: ['keys'] },
);
export const themeOr = Theme.parseOr;
export const themeKey = Theme.byValue;
export const annotated: MiniEnum<readonly ['a']> = defineMini(['a']);
export const keyOfTheme = (theme: EnumValue<typeof Theme>): EnumKey<typeof Theme> =>
  Theme.byValue(theme);
export const miniOfList = <T extends string>(list: readonly T[]) =>
  defineMini(list as readonly string[]);
export const miniNumericKey: 'other' = defineMini({ Other: 'other', 1: 'one' }).Other;
export const miniFallback = <F>(fallback: F): string | F => Theme.parseOr('x', fallback);
export const fullOfMembers = enumSet(defineEnum(Theme.members), [Theme.Dark]);
export const zoomByKey: 'Double' = Zoom.byKeys('+');
export const following = <V>(subject: EnumOf<V>, member: V): V | undefined =>
  nextMember(subject, member);
export const preceding = <V>(subject: EnumOf<V>, member: V): V =>
  previousMember(subject, member, { wrap: true });
export const among = <V extends string>(member: V, list: readonly V[]): boolean =>
  isOneOf(member, list);
export const schemaOf = <V>(subject: EnumOf<V>) =>
  toJsonSchema(subject, { description: (entry) => entry.key });
export const schemaOfAny = <E extends EnumOf<string>>(subject: E) =>
  toJsonSchema(subject, { names: true });
export const fixedMessage = defineEnum(['a'], { message: 'Choose one' });
export const mappedWithoutIndex: ('a' | undefined)[] = ['x'].map(defineEnum(['a']).parseOr);
export const mappedOnAnyEnum = <V>(subject: EnumOf<V>): (V | undefined)[] =>
  ['x'].map(subject.parseOr);
