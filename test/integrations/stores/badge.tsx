import { defineEnum, mirror, type EnumValue } from 'define-enum';
import type { Priority, Status } from '../../../examples/recipes/enums';

export declare const enum ToneTag {
  Calm = 'calm',
  Loud = 'loud',
}
export const Tone = defineEnum(mirror<typeof ToneTag>({ Calm: 'calm', Loud: 'loud' }));

export function Badge(props: { status: Status; priority: Priority; tone: EnumValue<typeof Tone> }) {
  return <b>{Object.values(props).join()}</b>;
}
