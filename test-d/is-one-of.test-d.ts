import { defineEnum, isOneOf, mirror, type EnumValue } from 'define-enum';
import { expectTypeOf } from 'expect-type';

const Plain = defineEnum({ A: 'a', B: 'b', C: 'c' });
type Plain = EnumValue<typeof Plain>;
const Branded = defineEnum({ A: 'a', B: 'b', C: 'c' }, { brand: 'Branded' });
const Other = defineEnum({ A: 'a' }, { brand: 'Other' });
declare enum Tag {
  A = 0,
  B = 1,
  C = 2,
}
declare enum OtherTag {
  A = 0,
}
const Mirrored = defineEnum(mirror<typeof Tag>({ A: 0, B: 1, C: 2 }));

declare const plain: Plain;
declare const branded: EnumValue<typeof Branded>;
declare const mirrored: EnumValue<typeof Mirrored>;

// A written-out list narrows both branches.
if (isOneOf(plain, [Plain.A, Plain.B])) expectTypeOf(plain).toEqualTypeOf<'a' | 'b'>();
else expectTypeOf(plain).toEqualTypeOf<'c'>();

if (isOneOf(branded, [Branded.A, Branded.B]))
  expectTypeOf(branded).toEqualTypeOf<typeof Branded.A | typeof Branded.B>();
else expectTypeOf(branded).toEqualTypeOf<typeof Branded.C>();

if (isOneOf(mirrored, [Mirrored.A, Mirrored.B]))
  expectTypeOf(mirrored).toEqualTypeOf<Tag.A | Tag.B>();
else expectTypeOf(mirrored).toEqualTypeOf<Tag.C>();

// So it does for a member that may be missing, and for wider input.
declare const optional: Plain | undefined;
if (isOneOf(optional, [Plain.A])) expectTypeOf(optional).toEqualTypeOf<'a'>();
else expectTypeOf(optional).toEqualTypeOf<'b' | 'c' | undefined>();

declare const input: unknown;
if (isOneOf(input, [Plain.A, Plain.B])) expectTypeOf(input).toEqualTypeOf<'a' | 'b'>();

// A list of unknown content rules nothing out.
declare const some: ('a' | 'b')[];
declare const either: readonly ['a'] | readonly ['b'];
declare const another: Plain;
declare const someBranded: (typeof branded)[];
declare const someMirrored: Tag[];
if (isOneOf(plain, some)) plain satisfies 'a' | 'b';
else expectTypeOf(plain).toEqualTypeOf<Plain>();
if (!isOneOf(plain, either)) expectTypeOf(plain).toEqualTypeOf<Plain>();
if (!isOneOf(plain, [another])) expectTypeOf(plain).toEqualTypeOf<Plain>();
if (!isOneOf(plain, [Plain.C, ...some])) expectTypeOf(plain).toEqualTypeOf<Plain>();
if (!isOneOf(plain, [])) expectTypeOf(plain).toEqualTypeOf<Plain>();
if (!isOneOf(branded, someBranded)) expectTypeOf(branded).toEqualTypeOf<(typeof someBranded)[0]>();
if (!isOneOf(mirrored, someMirrored)) expectTypeOf(mirrored).toEqualTypeOf<Tag>();

// @ts-expect-error A stranger is in the list.
isOneOf(plain, [Plain.A, 'd']);
// @ts-expect-error A bare value is no branded member.
isOneOf(branded, ['a']);
// @ts-expect-error Nor is another brand's.
isOneOf(branded, [Other.A]);
// @ts-expect-error Another enum's member is a stranger.
isOneOf(mirrored, [OtherTag.A]);
