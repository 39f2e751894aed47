import { defineEnum, mirror, unbrand, type EnumValue } from 'define-enum';
import { expectType } from 'tsd';

declare const input: unknown;
declare function unreachable(value: never): never;

// Branded
const Color = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Color' });
type Color = EnumValue<typeof Color>;
declare function paint(color: Color): void;
declare const color: Color;

paint(Color.entries[0].value);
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
const Suit = defineEnum(mirror<typeof SuitTag>({ Hearts: 'h', Spades: 's' }));
expectType<'h' | 's'>(unbrand(Suit.parse(input)));
