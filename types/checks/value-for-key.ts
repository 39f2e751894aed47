import type { Unbranded } from '../base/brand';
import type { AreLiterals, AsText } from '../base/literal';
import type { LastOf } from '../base/problem';

type TextOf<Value> = AsText<Unbranded<Value>>;

type KeysOf<Members, Name, Key extends keyof Members = keyof Members> = Key extends unknown
  ? Name extends TextOf<Members[Key]>
    ? Key
    : never
  : never;

type Advice<Members, Value> = [Value] extends [never]
  ? never
  : AreLiterals<Value> extends true
    ? `write '${AsText<LastOf<KeysOf<Members, Value>>>}', the key of the value '${AsText<Value>}'`
    : never;

/** The fix, if one of the names that are no keys is a member's value, and otherwise `never`. */
export type KeyAdvice<Members, Names> = Advice<
  Members,
  LastOf<Extract<TextOf<Members[keyof Members]>, TextOf<Names>>>
>;
