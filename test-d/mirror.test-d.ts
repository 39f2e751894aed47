import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  defineEnum,
  enumMap,
  extendEnum,
  mirror,
  omitMembers,
  pickMembers,
  toJsonSchema,
  withProps,
  type EnumKey,
  type EnumOf,
  type EnumValue,
} from 'define-enum';
import { expectType } from 'tsd';

declare const input: unknown;

declare const enum StatusTag {
  Open = 'open',
  Paid = 'paid',
}
type Members = StatusTag.Open | StatusTag.Paid;
interface Shape {
  label: string;
  code: number;
  hint?: string;
}
const rows = mirror<typeof StatusTag, Shape>({
  Open: { value: 'open', label: 'Awaiting payment', code: 10, hint: 'Pay soon' },
  Paid: {
    value: 'paid',
    code: 20,
    get label() {
      return 'Paid in full';
    },
  },
});
const Status = defineEnum(rows, { lookups: ['code'], aliases: { settled: 'Paid' } });
declare const status: EnumValue<typeof Status>;

// Members are the tag's
expectType<StatusTag.Open>(Status.Open);
expectType<Members>(Status.parse(input));
expectType<'Open' | 'Paid'>(null as unknown as EnumKey<typeof Status>);
expectType<'Paid'>(Status.byValue(Status.Paid));
// @ts-expect-error a bare value is no member
Status.entryOf('paid');

// Entries have the shape's types
expectType<string>(Status.entryOf(status).label);
expectType<number>(Status.entryOf(Status.Paid).code);
expectType<string | undefined>(Status.entryOf(status).hint);
expectType<StatusTag.Paid>(Status.entryOf(Status.Paid).value);
// @ts-expect-error an entry is read-only
Status.entryOf(status).label = '';

// Lookups, defaults and aliases
expectType<'Open' | 'Paid' | undefined>(Status.byCode(10));
const Defaulted = defineEnum(rows, { lookups: ['code'], default: 'Open' });
expectType<'Open' | 'Paid'>(Defaulted.byCode(99));
expectType<Members>(Defaulted.parseOr(input));
// @ts-expect-error no row has this property
defineEnum(rows, { lookups: ['dial'] });
// @ts-expect-error the alias names no key
defineEnum(rows, { aliases: { settled: 'Settled' } });

// Derivations
expectType<StatusTag.Paid>(pickMembers(Status, ['Paid']).parse(input));
expectType<string>(omitMembers(Status, ['Paid']).entryOf(Status.Open).label);
expectType<Members | 'void'>(
  extendEnum(Status, { Void: { value: 'void', label: 'Void', code: 30 } }).parse(input),
);
const Final = withProps(Status, { Open: { isFinal: false }, Paid: { isFinal: true } });
expectType<true>(Final.entryOf(Status.Paid).isFinal);
expectType<Members>(defineEnum(Status, { ignoreCase: true }).parse(input));
expectType<number>(enumMap<typeof Status, number>(Status, { Open: 1, Paid: 2 }).get(status));

// Generic functions
declare function firstOf<Value>(subject: EnumOf<Value, { label: string }>): Value;
expectType<Members>(firstOf(Status));
export const labelled: EnumOf<StatusTag, Shape> = Status;
// @ts-expect-error the rows have no such property
export const coloured: EnumOf<StatusTag, { hex: string }> = Status;

// Schemas
expectType<Members>(null as unknown as StandardSchemaV1.InferOutput<typeof Status>);
export const spelling: StandardSchemaV1.InferInput<typeof Status> = 'settled';
toJsonSchema(Status, { title: ({ label }) => label });

// Numbers
declare const enum LevelTag {
  Low = 0,
  High = 2,
  Below = -1,
}
const Level = defineEnum(
  mirror<typeof LevelTag, { label: string }>({
    Low: { value: 0, label: 'Low' },
    High: { value: 2, label: 'High' },
    Below: { value: -1, label: 'Below' },
  }),
  { lookups: ['label'], numericStrings: true },
);
expectType<LevelTag.Low | LevelTag.High | LevelTag.Below>(Level.parse(input));
expectType<'Low' | 'High' | 'Below'>(Level.entryOf(Level.parse(input)).key);
expectType<'Low' | 'High' | 'Below' | undefined>(Level.byLabel('Low'));
// @ts-expect-error no member has this number
Level.entryOf(1);
// As for a native enum, which the docs say.
export const anyNumber: EnumValue<typeof Level> = Math.random();

// A shape may name `value` too, and a row's own code sees that row
interface Option {
  value: StatusTag;
  label: string;
  upper: string;
  shout(): string;
}
const Options = defineEnum(
  mirror<typeof StatusTag, Option>({
    Open: {
      value: 'open',
      label: 'Open',
      get upper(): string {
        return this.label.toUpperCase();
      },
      shout() {
        return `${this.label} (${this.value})!`;
      },
    },
    Paid: { value: 'paid', label: 'Paid', upper: 'PAID', shout: () => 'Paid!' },
  }),
);
expectType<StatusTag.Paid>(Options.entryOf(Options.Paid).value);
export const options: readonly Option[] = Options.entries;

// A member's key, by the ways that the docs teach
const Priority = defineEnum({ Low: 'low', High: 'high' }, { brand: 'Priority' });
const Risk = defineEnum({ Low: 'low', High: 'high' }, { brand: 'Risk' });
expectType<'Low' | 'High'>(Priority.entryOf(Priority.parse(input)).key);
// @ts-expect-error another brand's member
Priority.entryOf(Risk.parse(input));
// @ts-expect-error another brand's member
Priority.match(Risk.parse(input), { Low: () => 1, High: () => 2 });
const Code = defineEnum([1, 2], { brand: 'Code' });
// @ts-expect-error a brand by name refuses a bare number
export const code: EnumValue<typeof Code> = Math.random();

// The members of a brand by name can stand for a tag
mirror<typeof Priority.members>({ Low: 'low', High: 'high' });
