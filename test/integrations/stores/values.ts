import {
  defineEnum,
  defineFlags,
  defineVariants,
  enumMap,
  enumSet,
  type EnumValue,
} from 'define-enum';
import * as z from 'zod';

export const Stage = defineEnum({
  Open: { value: 'open', label: 'Awaiting payment' },
  Paid: { value: 'paid', label: 'Paid' },
});
export const Access = defineFlags(['Read', 'Write']);
export const Pay = defineVariants({
  Card: z.object({ last4: z.string() }),
  Invoice: z.iso.date().transform((text) => new Date(text)),
  Cash: null,
});
export type Pay = EnumValue<typeof Pay>;

/** One value of each kind that the library hands out, made anew. */
export function createValues() {
  const Copy = defineEnum(Stage);
  return {
    Enum: Copy,
    Entry: Copy.entryOf('open'),
    Set: enumSet(Copy, ['paid']),
    Map: enumMap(Copy, { Open: { next: ['paid'] }, Paid: null }),
    Mask: Access.union(Access.Read, Access.Write),
    Variant: Pay.Card({ last4: '4242' }) as Pay,
    Failure: Copy.safeParse('piad'),
  };
}

export type Values = ReturnType<typeof createValues>;
export type Kind = keyof Values;

export const values = createValues();
export const kinds = Object.keys(values) as Kind[];

/** For each kind, a value with other content. */
export const others: Record<Kind, unknown> = {
  Enum: defineEnum({ Open: 'new', Paid: 'paid' }),
  Entry: Stage.entryOf('paid'),
  Set: enumSet(Stage, ['open']),
  Map: enumMap(Stage, { Open: { next: [] }, Paid: null }),
  Mask: Access.Read,
  Variant: Pay.Card({ last4: '0000' }),
  Failure: Stage.safeParse('shut'),
};
