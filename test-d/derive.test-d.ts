import {
  defineEnum,
  extendEnum,
  mirror,
  omitMembers,
  pickMembers,
  withProps,
  type EnumValue,
} from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;
declare enum Tag {
  Red = 'red',
  Green = 'green',
}
const colors = { Red: 'red', Green: 'green' } as const;

// Identity, plain
const Plain = defineEnum(colors);
expectType<'red'>(pickMembers(Plain, ['Red']).parse(input));
expectType<'green'>(omitMembers(Plain, ['Red']).parse(input));
expectType<'red' | 'green' | 'blue'>(extendEnum(Plain, { Blue: 'blue' }).parse(input));
expectType<'red' | 'green' | 'blue'>(extendEnum(Plain, ['blue']).parse(input));
expectType<720>(pickMembers(defineEnum([1080, 720]), ['720']).parse(input));

expectType<'red'>(omitMembers(Plain, []).Red);

// Identity, branded
const Branded = defineEnum(colors, { brand: 'Color' });
const BrandedWarm = pickMembers(Branded, ['Red']);
const BrandedMore = extendEnum(Branded, { Blue: 'blue' });
expectType<typeof Branded.Red>(BrandedWarm.parse(input));
expectType<typeof Branded.Green>(omitMembers(Branded, ['Red']).parse(input));
expectAssignable<EnumValue<typeof BrandedMore>>(Branded.parse(input));
// @ts-expect-error the parent's member may be outside the subset
BrandedWarm.entryOf(Branded.parse(input));
// @ts-expect-error a new member is no member of the parent
Branded.entryOf(BrandedMore.Blue);
// @ts-expect-error the new members are branded too
BrandedMore.entryOf('blue');

// Identity, mirrored
const Mirrored = defineEnum(mirror<typeof Tag>(colors));
const MirroredWarm = pickMembers(Mirrored, ['Red']);
const MirroredMore = extendEnum(Mirrored, { Blue: 'blue' });
expectType<Tag.Red>(MirroredWarm.parse(input));
expectAssignable<EnumValue<typeof MirroredMore>>(Mirrored.parse(input));
// @ts-expect-error the parent's member may be outside the subset
MirroredWarm.entryOf(Mirrored.parse(input));
// @ts-expect-error a new member is no member of the parent
Mirrored.entryOf(MirroredMore.Blue);

// Rows and options carry over
const Size = defineEnum(
  { Small: { code: 1 }, Large: { code: 2 } },
  { lookups: ['code'], default: 'Small', aliases: { tiny: 'Small' } },
);
expectType<'Small'>(pickMembers(Size, ['Small']).byCode(input));
expectType<'Large' | undefined>(omitMembers(Size, ['Small']).byCode(input));
expectType<'Huge'>(extendEnum(Size, { Huge: { code: 3 } }).byCode(3));
expectType<'Large' | 'Huge'>(extendEnum(omitMembers(Size, ['Small']), ['Huge']).parse(input));

// Keys that the types do not know
declare const someKeys: ('Small' | 'Large')[];
expectType<'Small' | undefined>(pickMembers(Size, someKeys).Small);
expectType<'Small' | undefined>(omitMembers(Size, someKeys).Small);
expectType<'Small' | 'Large' | undefined>(pickMembers(Size, someKeys).byCode(input));
expectType<string>(extendEnum(Plain, input as string[]).parse(input));

// @ts-expect-error no such key
pickMembers(Plain, ['Blue']);
// @ts-expect-error nothing is left
pickMembers(Plain, []);
// @ts-expect-error nothing is left
omitMembers(Plain, ['Red', 'Green']);
// @ts-expect-error the keys clash
extendEnum(Plain, { Red: 'crimson' });
// @ts-expect-error the values clash
extendEnum(Plain, { Crimson: 'red' });
// @ts-expect-error the lookups clash
extendEnum(Size, { Huge: { code: 2 } });
// @ts-expect-error the value is an alias
extendEnum(Size, ['tiny']);

// withProps
declare enum Status {
  Complete = 0,
  Running = 1,
}
const Flagged = withProps(
  Status,
  { Complete: { flag: 0 }, Running: { flag: 1 } },
  { lookups: ['flag'] },
);
expectType<'Running'>(Flagged.byFlag(1));
expectType<Status.Running>(Flagged.Running);
expectAssignable<Status>(Flagged.parse(input));
expectType<'Complete' | 'Running' | 'Failed'>(
  extendEnum(defineEnum(Status), { Failed: 2 }).keys[0],
);

const Labelled = withProps(
  Size,
  { Small: { label: 'S' }, Large: { label: 'L' } },
  { lookups: ['label'] },
);
expectType<'Large'>(Labelled.byLabel('L'));
expectType<'Large'>(Labelled.byCode(2));
expectType<typeof Branded.Red>(withProps(Branded, { Red: {}, Green: {} }).Red);
expectType<Tag.Red>(withProps(Mirrored, { Red: {}, Green: {} }).Red);
expectType<'HD'>(withProps(defineEnum([720]), { 720: { label: 'HD' } }).entryOf(720).label);

// @ts-expect-error a row is missing
withProps(Status, { Complete: { flag: 0 } });
// @ts-expect-error a row is extra
withProps(Status, { Complete: {}, Running: {}, Failed: {} });
// @ts-expect-error the property is taken
withProps(Size, { Small: { code: 5 }, Large: {} });
// @ts-expect-error the value cannot change
withProps(Status, { Complete: { value: 5 }, Running: {} });
// @ts-expect-error the lookup property is shared
withProps(Status, { Complete: { flag: 0 }, Running: { flag: 0 } }, { lookups: ['flag'] });

expectType<Status.Running>(pickMembers(Status, ['Running']).parse(input));
expectType<2>(extendEnum(Status, { Failed: 2 }).Failed);

declare enum Twins {
  A = 1,
  B = A,
}
// @ts-expect-error a shared value
withProps(Twins, { A: {}, B: {} });
withProps(Twins, { A: {}, B: {} }, { allowDuplicates: true });
