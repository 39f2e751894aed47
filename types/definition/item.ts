import type { NotBranded, Unbranded } from '../base/brand';
import type { AsText, IsAny, Primitive } from '../base/literal';

/** A row's `key` or `value`, or `Otherwise` where the row may lack it. The first test keeps a type parameter. */
type Stated<Property, Otherwise> = [Property & undefined] extends [never]
  ? Property & Primitive
  : unknown extends Property
    ? Primitive
    : Property extends undefined
      ? Otherwise
      : Property & Primitive;

type PropertyOf<Row, Name> = Name extends keyof Row ? Row[Name] : undefined;

/** The usual row. It has a name, because the compiler would copy a type literal for each item. */
type PlainlyKeyed = {
  readonly key: string & NotBranded;
};

/** The key of a list's item: its own, or else its value as text. */
export type KeyOfItem<Item> = Item extends PlainlyKeyed
  ? `${Item['key']}`
  : Item extends Primitive
    ? AsText<Unbranded<Item>>
    : Stated<PropertyOf<Item, 'key'>, Stated<PropertyOf<Item, 'value'>, never>> extends infer Key
      ? AsText<Unbranded<Key>>
      : never;

/** The value of what a table holds under `Key`: itself, its row's own, or else the key. */
export type ValueOfMember<Member, Key> = Member extends Primitive | undefined
  ? IsAny<Member> extends true
    ? Primitive
    : Member
  : 'value' extends keyof Member
    ? Stated<Member['value'], AsText<Key>>
    : AsText<Key>;

/** A list with the key in place of each item. */
export type ListKeys<List> = { readonly [Position in keyof List]: KeyOfItem<List[Position]> };
