import type { Contender } from '../contenders';
import { definitionOf, load } from '../load';
import { recordOf, valuesOf } from './members';
import type { Task } from './timing';

const PLACEHOLDER = 'serial';
let serial = 0;

/**
 * Defines an enum and guards with it once, which is when some contenders finish their work. Each
 * sample has code, keys and values of its own, as in a real program, so that no cache can answer.
 */
export function defining(contender: Contender, size: number): Task {
  const values = valuesOf(size).map((value) => value + PLACEHOLDER);
  const body = `${definitionOf(contender, recordOf(values, PLACEHOLDER))}
    const has = (input) => ${contender.has};
    if (!has('${values[0]}')) throw new Error('A member was refused');
    return [E, has];`;
  return () => load(contender, body.replaceAll(PLACEHOLDER, `_${serial++}`));
}
