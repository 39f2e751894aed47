/**
 * A property of each alternative, or `undefined` for an alternative that lacks it.
 * @example PropertyOf<{ trim: true } | { name: 'Size' }, 'trim'> // true | undefined
 */
export type PropertyOf<Holder, Name> = Holder extends unknown
  ? Name extends keyof Holder
    ? Holder[Name]
    : undefined
  : never;

/**
 * A property that all the rows have, read in one step. It is `never` if a row lacks the property.
 * @example Column<{ dial: 49 } | { dial: 33 }, 'dial'> // 49 | 33
 * @example Column<{ dial: 49 } | { label: 'None' }, 'dial'> // never
 */
export type Column<Rows, Name> = Rows[Name & keyof Rows];
