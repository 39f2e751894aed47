// An item is what a definition holds for one member: a value, or a row.

import type { NotBranded, Unbranded } from '../base/brand';
import type { AsText, IsAny, Primitive } from '../base/literal';
import type { PropertyOf } from '../base/property';

/**
 * The `key` or `value` that a row states, or `Otherwise` where the row may lack it. The first test
 * can be answered for a type parameter, so a generic `value: T` stays a `T`.
 * @example StatedOr<1 | undefined, 'A'> // 1 | 'A'
 */
type StatedOr<Property, Otherwise> = [Property & undefined] extends [never]
  ? Property & Primitive
  : unknown extends Property
    ? Primitive
    : Property extends undefined
      ? Otherwise
      : Property & Primitive;

/** A named type, because the compiler would copy an inline type literal for each item. */
type PlainlyKeyed = { readonly key: string & NotBranded };

/**
 * The key of a list's item: its own `key`, or else its value as text.
 * @example KeyOfItem<{ key: 'Ok'; value: 200 } | { value: 404 } | 500> // 'Ok' | '404' | '500'
 */
export type KeyOfItem<Item> =
  // Short way: most rows state their key.
  Item extends PlainlyKeyed
    ? `${Item['key']}`
    : Item extends Primitive
      ? AsText<Unbranded<Item>>
      : StatedOr<
            PropertyOf<Item, 'key'>,
            StatedOr<PropertyOf<Item, 'value'>, never>
          > extends infer Key
        ? AsText<Unbranded<Key>>
        : never;

/**
 * The value of the item under `Key`: the item itself, or its row's `value`, or else the key.
 * @example ValueOfItem<200, 'Ok'> // 200
 * @example ValueOfItem<{ value: 200 }, 'Ok'> // 200
 * @example ValueOfItem<{ label: 'Fine' }, 'Ok'> // 'Ok'
 */
export type ValueOfItem<Item, Key> = Item extends Primitive | undefined
  ? IsAny<Item> extends true
    ? Primitive
    : Item
  : 'value' extends keyof Item
    ? StatedOr<Item['value'], AsText<Key>>
    : AsText<Key>;

/**
 * The value of each of a list's items, which carry their own keys.
 * @example ValueOfListItem<{ key: 'Ok'; value: 200 } | { key: 'Lost' }> // 200 | 'Lost'
 */
export type ValueOfListItem<Item> = Item extends unknown
  ? ValueOfItem<Item, KeyOfItem<Item>>
  : never;

/**
 * A list with the key in place of each item.
 * @example ListKeys<[{ key: 'Ok' }, 404]> // ['Ok', '404']
 */
export type ListKeys<List> = { readonly [Position in keyof List]: KeyOfItem<List[Position]> };
