import type { Unbranded } from '../base/brand';
import type { AreLiterals } from '../base/literal';

type NoEnumGiven = 'Name the declared enum: mirror<typeof YourEnum>({ … })';
type NoValueDeclared = 'Give this member a value in the declared enum';

type Literals<Declared, Keys extends keyof Declared = keyof Declared> = {
  readonly [Key in Keys]: AreLiterals<Declared[Key]> extends true
    ? Unbranded<Declared[Key]>
    : NoValueDeclared;
} & {};

/** The record that repeats a declared enum exactly. */
export type MirrorOf<Declared> = [Declared] extends [never] ? NoEnumGiven : Literals<Declared>;
