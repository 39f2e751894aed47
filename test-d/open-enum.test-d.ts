import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  defineEnum,
  defineVariants,
  openEnum,
  type EnumOf,
  type EnumValue,
  type OpenEnum,
  type OpenVariants,
  type Unrecognized,
} from 'define-enum';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;

const Plan = defineEnum(['free', 'pro']);
const plan = openEnum(Plan).parse(input);
expectType<'free' | 'pro' | Unrecognized>(plan);
if (Plan.has(plan)) expectType<'free' | 'pro'>(plan);
else expectType<Unrecognized>(plan);
// @ts-expect-error it may be unrecognized
Plan.entryOf(plan);

// What this enum does not know may be a member of another.
const NewerPlan = defineEnum(['free', 'pro', 'team']);
if (NewerPlan.has(plan)) expectType<'free' | 'pro' | 'team'>(plan);

const Tier = defineEnum([1, 2], { brand: 'Tier' });
type Tier = EnumValue<typeof Tier>;
const OpenTier = openEnum(Tier);
const tier = OpenTier.parse(input);
if (Tier.has(tier)) expectType<Tier>(tier);
else expectType<Unrecognized>(tier);
expectType<Tier | Unrecognized | null>(OpenTier.parseOr(input, null));
expectType<Tier | Unrecognized>(input as EnumValue<typeof OpenTier>);
expectAssignable<StandardSchemaV1<string | number, Tier | Unrecognized>>(OpenTier);

// An enum is not taken for variants
expectType<OpenEnum<'free' | 'pro'>[]>([Plan].map(openEnum));
expectType<OpenEnum<'tags'>>(openEnum(defineEnum(['tags'])));
expectType<OpenEnum<unknown>>(input as ReturnType<typeof openEnum>);
export const opened = <Value>(subject: EnumOf<Value>): OpenEnum<Value> => openEnum(subject);

const Event = defineVariants({ Moved: Plan, Closed: null });
type Event = EnumValue<typeof Event>;
type Newer = { readonly tag: string; readonly value?: unknown };
const AnyEvent = openEnum(Event);
expectType<OpenVariants<Event>>(AnyEvent);
expectAssignable<StandardSchemaV1<Newer, Event | Newer>>(AnyEvent);
expectType<number | undefined>(AnyEvent.safeParse(input).error?.issues.length);

const event = AnyEvent.parse(input);
if (Event.has(event)) expectType<Event>(event);
else expectType<Newer>(event);
if (event.tag === 'Moved') expectType<unknown>(event.value);
expectType<string>(Event.match(event, { Moved: ({ value }) => value }, ({ tag }) => tag));
// @ts-expect-error it may have an unknown tag
Event.match(event, { Moved: () => 1, Closed: () => 2 });
// @ts-expect-error flags and open enums have nothing to open
openEnum(AnyEvent);

// An enum from an untyped module takes the type that is asked for
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const Untyped: any;
export const annotated: OpenEnum<'a'> = openEnum(Untyped);

// One type argument would give variants the type of an open enum
const Signal = defineVariants({ Stop: null });
// @ts-expect-error leave the type arguments out
openEnum<ReturnType<typeof Signal.parse>>(Signal);
