import type { StandardSchemaV1 } from '@standard-schema/spec';
import { defineEnum, defineVariants, type EnumValue } from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;
declare const toDate: StandardSchemaV1<string, Date>;
declare function unreachable(value: never): never;

const Color = defineEnum(['red', 'green'], { brand: 'Color' });
const Cell = defineVariants({
  Count: (value): value is number => typeof value === 'number',
  Day: toDate,
  Swatch: Color,
  Blank: null,
});
type Cell = EnumValue<typeof Cell>;
declare const cell: Cell;

expectType<'Count'>(Cell.Count(1).tag);
expectType<Date>(Cell.Day('2000-01-01').value);
expectType<EnumValue<typeof Color>>(Cell.Swatch('red').value);
expectType<undefined>(Cell.Blank().value);
expectType<'Count' | 'Day' | 'Swatch' | 'Blank'>(Cell.tags.parse(input));
expectType<Cell | null>(Cell.parseOr(input, null));
if (Cell.has(input)) expectType<Cell>(input);
expectAssignable<StandardSchemaV1<unknown, Cell>>(Cell);

export function describe(): string {
  switch (cell.tag) {
    case 'Count':
      return cell.value.toFixed();
    case 'Day':
      return cell.value.toISOString();
    case Cell.tags.Swatch:
      return cell.value;
    case 'Blank':
      return '';
    default:
      return unreachable(cell);
  }
}

expectType<number | null>(Cell.match(cell, { Count: ({ value }) => value }, () => null));
// @ts-expect-error handlers are missing
Cell.match(cell, { Count: () => 1 });

// @ts-expect-error the wrong payload
Cell.Count('1');
// @ts-expect-error no payload
Cell.Blank(1);
// @ts-expect-error an object literal cannot pose as a variant
export const literal: Cell = { tag: 'Count', value: 1 };
// @ts-expect-error nor can a changed copy
export const copy: Cell = { ...Cell.Count(1), value: NaN };
// @ts-expect-error it is frozen
Cell.Count(1).value = 2;

const Left = defineVariants({ None: null }, { brand: 'Left' });
const Right = defineVariants({ None: null }, { brand: 'Right' });
// @ts-expect-error the brands differ
export const crossed: EnumValue<typeof Left> = Right.None();

expectType<'match'>(defineVariants({ match: null }).members.match().tag);
// @ts-expect-error no variants
defineVariants({});
// @ts-expect-error not a schema
defineVariants({ A: 'text' });
// @ts-expect-error not a type guard
defineVariants({ A: (value: unknown): boolean => value === 1 });
// @ts-expect-error an unknown option
defineVariants({ A: null }, { name: 'A', trim: true });

// A store maps over a value's properties, as Vue's `UnwrapRef` and Immer's `Draft` do
type Mapped<Held> = { -readonly [Name in keyof Held]: Held[Name] };
declare const held: Mapped<Cell>;
declare const heldRight: Mapped<EnumValue<typeof Right>>;
export const back: Cell = held;
expectType<'Count' | 'Day' | 'Swatch' | 'Blank'>(Cell.parse(held).tag);
// @ts-expect-error the brands still differ
export const heldCrossed: EnumValue<typeof Left> = heldRight;

// Aliases are input alone
const Pay = defineVariants(
  { Card: toDate, Cash: null },
  { aliases: { Credit: 'Card', 7: 'Cash' } },
);
expectType<'Card' | 'Cash'>(Pay.parse(input).tag);
expectType<'Card' | 'Cash'>(Pay.tags.parse('Credit'));
expectType<
  { readonly tag: 'Card' | 'Credit'; readonly value: string } | { readonly tag: 'Cash' | '7' }
>(input as StandardSchemaV1.InferInput<typeof Pay>);
expectAssignable<StandardSchemaV1.InferInput<typeof Pay.tags>>('Credit');
// @ts-expect-error an alias has no constructor
Pay.Credit('2000-01-01');
// @ts-expect-error nor a handler
Pay.match(Pay.Cash(), { Credit: () => 1 }, () => 0);
// @ts-expect-error it names no tag
defineVariants({ Card: null }, { aliases: { Credit: 'Crad' } });
// @ts-expect-error it is another variant's tag
defineVariants({ Card: null, Cash: null }, { aliases: { Cash: 'Card' } });

declare const wideAliases: Record<string, string>;
defineVariants({ Card: null }, { aliases: wideAliases });
defineVariants(
  { Card: null },
  { aliases: { Old: 'Card' }, message: ({ expected }) => expected.join() },
);
defineVariants({ Card: null }, { aliases: undefined });
declare const maybeAliases: { Old?: 'Card' };
defineVariants({ Card: null }, { aliases: maybeAliases });
export const renamed = <Tag extends string>(tags: Record<Tag, null>, tag: Tag) =>
  defineVariants(tags, { aliases: { Old: tag } }).parse(input);
