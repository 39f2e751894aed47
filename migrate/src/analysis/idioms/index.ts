import type { Finding } from '../finding.js';
import { alias } from './alias.js';
import { exportedMember } from './exported-member.js';
import type { Idiom, ObjectUse } from './idiom.js';
import { keyedAccess } from './keyed-access.js';
import { memberAccess } from './member-access.js';
import { mutation } from './mutation.js';
import { reverseLookup } from './reverse-lookup.js';
import { valueTest } from './value-test.js';
import { wholeObject } from './whole-object.js';

/** The first idiom that recognises a use decides it, so a narrow one stands above a wide one. */
const IDIOMS: readonly Idiom[] = [
  mutation,
  exportedMember,
  memberAccess,
  alias,
  reverseLookup,
  valueTest,
  keyedAccess,
];

export function classifyObjectUse(use: ObjectUse): Finding {
  for (const idiom of IDIOMS) {
    const finding = idiom(use);
    if (finding) return finding;
  }
  return wholeObject(use);
}
