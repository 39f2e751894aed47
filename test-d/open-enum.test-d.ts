import type { StandardSchemaV1 } from '@standard-schema/spec';
import { defineEnum, openEnum, type EnumValue, type Unrecognized } from 'define-enum';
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
