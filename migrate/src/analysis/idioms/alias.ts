import { isAlias } from '../aliases.js';
import { STAYS } from '../finding.js';
import type { Idiom } from './idiom.js';

/** `const K = Kind` stays for an enum with numbers, because the uses of `K` are followed in turn. */
export const alias: Idiom = ({ subject, reference }) =>
  subject.hasReverseMappings && isAlias(reference.parent) ? STAYS : undefined;
