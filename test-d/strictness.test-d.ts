import { defineEnum, mirror, unbrand, type Brand, type EnumValue } from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;
declare function unreachable(value: never): never;

// Plain
const Plain = defineEnum({ Red: 'red', Green: 'green' });
expectAssignable<EnumValue<typeof Plain>>('red');

// Branded
const Color = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Color' });
const Light = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Light' });
type Color = EnumValue<typeof Color>;
declare function paint(color: Color): void;
declare const color: Color;

expectType<'red' & Brand<'Color', 'red'>>(Color.Red);
expectAssignable<'red'>(Color.Red);
paint(Color.parse(input));
paint(Color.values[0]);
paint(Color.entries[0].value);
paint(Color.fromKey('Red'));
paint(defineEnum(['red'], { brand: 'Color' }).values[0]);
if (Color.has(input)) paint(input);
// @ts-expect-error a bare string is no member
paint('red');
// @ts-expect-error nor is another enum's member
paint(Light.Red);
expectType<'Red'>(Color.byValue('red'));
expectType<'Red'>(Color.byValue(Color.Red));
expectType<'Red' | 'Green'>(Color.byValue(color));
expectType<'Green'>(Color.entryOf(Color.Green).key);
expectType<'red' | 'green'>(unbrand(color));
expectType<'red' | 'green' | null>(unbrand(Color.parseOr(input, null)));

export function brandedSwitch(): number {
  const bare = unbrand(color);
  switch (bare) {
    case 'red':
      return 1;
    case 'green':
      return 2;
    default:
      return unreachable(bare);
  }
}

// A generated union, in both directions
type GeneratedRole = 'ADMIN' | 'USER';
const Role = defineEnum(['ADMIN', 'USER'], { brand: 'Role' });
declare const generated: GeneratedRole;
expectType<GeneratedRole>(unbrand(Role.parse(generated)));

// Mirrored
declare enum SuitTag {
  Hearts = 'h',
  Spades = 's',
}
declare enum HandTag {
  Hearts = 'h',
  Spades = 's',
}
const Suit = defineEnum(mirror<typeof SuitTag>({ Hearts: 'h', Spades: 's' }));
const Hand = defineEnum(mirror<typeof HandTag>({ Hearts: 'h', Spades: 's' }));
type Suit = EnumValue<typeof Suit>;
declare function play(suit: Suit): void;
declare const suit: Suit;

expectType<SuitTag.Hearts>(Suit.Hearts);
expectType<'Hearts'>(Suit.byValue('h'));
expectType<'h' | 's'>(unbrand(suit));
// @ts-expect-error a bare string is no member
play('h');
// @ts-expect-error nor is another enum's member
play(Hand.Hearts);
// @ts-expect-error a Record is checked
export const symbols: Record<Suit, string> = { [Suit.Hearts]: '♥' };

export function mirroredSwitch(): number {
  switch (suit) {
    case Suit.Hearts:
      return 1;
    case Suit.Spades:
      return 2;
    default:
      return unreachable(suit);
  }
}

// @ts-expect-error a value drifted
mirror<typeof SuitTag>({ Hearts: 'h', Spades: 'x' });
// @ts-expect-error a member is missing
mirror<typeof SuitTag>({ Hearts: 'h' });
// @ts-expect-error a member is extra
mirror<typeof SuitTag>({ Hearts: 'h', Spades: 's', Clubs: 'c' });
// @ts-expect-error the enum is not named
mirror({ Hearts: 'h' });

declare enum RankTag {
  Low = 1,
  High = 2,
}
expectType<RankTag.High>(defineEnum(mirror<typeof RankTag>({ Low: 1, High: 2 })).High);
// @ts-expect-error the numbers drifted
mirror<typeof RankTag>({ Low: 2, High: 1 });

declare enum Unnumbered {
  Low,
}
// @ts-expect-error an ambient member without a value cannot be checked
mirror<typeof Unnumbered>({ Low: 0 });

// Members as types
declare namespace Color {
  type Red = typeof Color.Red;
}
expectType<Color.Red>(Color.Red);
