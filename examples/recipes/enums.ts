import { defineEnum, type EnumValue } from 'define-enum';

export const Status = defineEnum(
  {
    Open: { value: 'open', label: 'Not started' },
    InProgress: { value: 'in-progress', label: 'In progress' },
    Done: { value: 'done', label: 'Finished' },
  },
  { name: 'Status' },
);
export type Status = EnumValue<typeof Status>;

export const Priority = defineEnum(
  {
    Low: { value: 'low', label: 'Can wait' },
    High: { value: 'high', label: 'Urgent' },
  },
  { brand: 'Priority' },
);
export type Priority = EnumValue<typeof Priority>;
