import type { MissedKey } from '../definition/lookup';
import type { BatchHelpers } from './batches';
import type { GuardHelpers } from './guards';
import type { ListHelpers } from './lists';
import type { MemberHelpers } from './match';
import type { MemberOf } from './members';
import type { ParserHelpers } from './parsers';
import type { ReverseLookupHelpers } from './reverse-lookups';
import type { StandardHelpers } from './standard';

/**
 * Each family is a class of getters, because the compiler then knows that they are read-only and
 * that a spread leaves them out. A getter's type is worked out only when its helper is used.
 */
export interface EnumHelpers<Definition, Options>
  extends
    ListHelpers<Definition, Options>,
    GuardHelpers<Definition, Options>,
    ParserHelpers<MemberOf<Definition, Options>, MissedKey<Definition, Options>>,
    BatchHelpers<Definition, Options>,
    ReverseLookupHelpers<Definition, Options>,
    MemberHelpers<Definition, Options>,
    StandardHelpers<Definition, Options> {}

export type HelperName = keyof EnumHelpers<[], unknown> & string;
