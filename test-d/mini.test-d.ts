import * as full from 'define-enum';
import { defineEnum, EnumParseError, type Enum, type EnumValue } from 'define-enum/mini';
import { expectAssignable, expectType } from 'tsd';

const Color = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Color' });
const FullColor = full.defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Color' });

// Members, brands and errors pass between the entries
expectAssignable<full.EnumValue<typeof FullColor>>(Color.Red);
expectAssignable<EnumValue<typeof Color>>(FullColor.Red);
expectType<'Red'>(FullColor.entryOf(Color.Red).key);
expectType<'Red'>(Color.byValue(FullColor.Red));
expectType<'red'>(full.unbrand(Color.Red));
expectType<'Red' | 'Green'>(full.defineEnum(Color.members).keys[0]);
expectAssignable<full.EnumParseError>(new EnumParseError());
// @ts-expect-error another brand does not
FullColor.entryOf(defineEnum(['red'], { brand: 'Light' }).red);

// These helpers and no others
type Helpers = Exclude<keyof Enum<['a']>, 'a'>;
declare const helper: Helpers;
expectType<
  'values' | 'keys' | 'members' | 'has' | 'hasKey' | 'parse' | 'parseOr' | 'byValue' | 'fromKey'
>(helper);
// @ts-expect-error only the full entry has it
Color.safeParse;
// @ts-expect-error nor can it be iterated
[...Color];
// @ts-expect-error the free functions take enums of the full entry
full.enumSet(Color);
// @ts-expect-error and so does its `defineEnum`
full.defineEnum(Color);

// A member named like any helper of the full entry is hidden
type FullHelper = Exclude<keyof full.Enum<['a']>, 'a' | symbol>;
expectType<Helpers>(helper as keyof Enum<Record<FullHelper, 1>>);

// What only the full entry defines
// @ts-expect-error rows
defineEnum({ Red: { value: 'red' } });
// @ts-expect-error a list of rows
defineEnum([{ key: 'Red' }]);
// @ts-expect-error an enum
defineEnum(Color);
// @ts-expect-error an enum of the full entry
defineEnum(FullColor);
// @ts-expect-error an option
defineEnum(['red'], { ignoreCase: true });
const options = { name: 'Color', trim: true };
// @ts-expect-error an option in a variable
defineEnum(['red'], options);
