import type { Verdict } from '../finding.js';
import { filteredList } from './filtered-list.js';
import { filteredLoop } from './filtered-loop.js';
import { guardedLookup } from './guarded-lookup.js';
import type { Idiom, ObjectUse } from './idiom.js';
import { keyedAccess } from './keyed-access.js';
import { libraryCall } from './library-call.js';
import { asConst, exportedMember, memberAccess } from './member-access.js';
import { mutation, mutationElsewhere, replacement } from './mutation.js';
import { oneOf } from './one-of.js';
import { ownKeyTest } from './own-key-test.js';
import { reverseLookup } from './reverse-lookup.js';
import { stringValues, stringValuesInclude } from './string-values.js';
import { valueTest } from './value-test.js';
import { valuesInclude, valueTextsInclude } from './values-include.js';
import { alias, wholeObject } from './whole-object.js';

/**
 * The first idiom that recognises a use decides it, so specific idioms come before general ones.
 */
const IDIOMS: readonly Idiom[] = [
  mutation,
  replacement,
  asConst,
  oneOf,
  exportedMember,
  ownKeyTest,
  memberAccess,
  reverseLookup,
  valueTest,
  guardedLookup,
  keyedAccess,
  valuesInclude,
  valueTextsInclude,
  stringValuesInclude,
  stringValues,
  filteredList,
  filteredLoop,
  libraryCall,
  alias,
  mutationElsewhere,
];

export function classifyObjectUse(use: ObjectUse): Verdict {
  for (const idiom of IDIOMS) {
    const finding = idiom(use);
    if (finding) return finding;
  }
  return wholeObject(use);
}
