import type { Flatten, IsSingle } from '../base/literal';

export type KeyOfAny<Tables> = Tables extends unknown ? keyof Tables : never;

/** Whether it is no choice. Tables that differ only in optional keys fit each other, so the keys count too. */
export type IsOneTable<Tables> =
  IsSingle<Tables> extends true ? (KeyOfAny<Tables> extends keyof Tables ? true : false) : false;

type HeldByAny<Tables, Key> = Tables extends unknown ? Tables[Key & keyof Tables] : never;

/**
 * One table for a choice between several, as in `flag ? first : second`. A key that some of them
 * lack is optional. `keyof` alone would lose it.
 */
export type OneTable<Tables> =
  IsOneTable<Tables> extends true
    ? Tables
    : Flatten<
        Pick<Tables, keyof Tables> & {
          [Key in Exclude<KeyOfAny<Tables>, keyof Tables>]?: HeldByAny<Tables, Key>;
        }
      >;
