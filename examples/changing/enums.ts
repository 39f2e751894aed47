import { defineEnum, defineFlags, mirror, type EnumValue } from 'define-enum';

export declare const enum StatusTag {
  Open = 'open',
  Paid = 'settled',
}
export const Status = defineEnum(mirror<typeof StatusTag>({ Open: 'open', Paid: 'settled' }), {
  name: 'Status',
  aliases: { paid: 'Paid' },
});
export type Status = EnumValue<typeof Status>;

export const Access = defineFlags(['Read', 'Write']);
