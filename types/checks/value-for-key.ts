// A common slip is to write a member's value where its key is wanted.

import type { Unbranded } from '../base/brand';
import type { AreLiterals, AsText } from '../base/literal';
import type { LastOf } from '../base/problem';

type TextOf<Value> = AsText<Unbranded<Value>>;

type KeysWithText<Members, Text, Key extends keyof Members = keyof Members> = Key extends unknown
  ? Text extends TextOf<Members[Key]>
    ? Key
    : never
  : never;

type AdviceFor<Members, Value> = [Value] extends [never]
  ? never
  : AreLiterals<Value> extends true
    ? `write '${AsText<LastOf<KeysWithText<Members, Value>>>}', the key of the value '${AsText<Value>}'`
    : never;

/**
 * Advice for `Names`, which are not keys. If one is a member's value, the advice names its key.
 * @example KeyAdvice<{ Red: 'red' }, 'red'> // "write 'Red', the key of the value 'red'"
 * @example KeyAdvice<{ Red: 'red' }, 'Rde'> // never
 */
export type KeyAdvice<Members, Names> = AdviceFor<
  Members,
  LastOf<Extract<TextOf<Members[keyof Members]>, TextOf<Names>>>
>;
