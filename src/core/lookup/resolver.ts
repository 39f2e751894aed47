import { isPrimitive, isText } from '../base/kinds';
import { lazy } from '../base/lazy';
import { IS_MISREAD, type Entry, type Inherited } from '../base/model';
import type { Catalog, Index } from '../definition/catalog';
import { asWritten, createMatcher, createTieBreakingMatcher } from './loose-match';
import { soleMatch, spellingsIn } from './spellings';
import { LONGEST_FOLDED, simplify, TOLERANCES, type Tolerance } from './tolerance';

/** The entry that the input names. Input that names none, or two equally well, is a miss. */
export type Resolve = (input: unknown) => Entry | undefined;

/** Where a resolver looks. */
export interface Indexes {
  readonly own: Index;
  readonly aliases?: Index | undefined;
  /** Given where a key may stand for a value. */
  readonly keys?: Index | undefined;
}

export const isStrict = (aliases: Index | undefined, tolerance: Tolerance): boolean =>
  !aliases?.size && !TOLERANCES.some((name) => tolerance[name]);

/** Resolves text that is not in the own index. Each step runs only if none before it matched. */
function createTextResolver(
  { own, aliases, keys }: Indexes,
  tolerance: Tolerance,
): (text: string) => Entry | undefined {
  const further = [...spellingsIn(keys, 'acceptKeys'), ...spellingsIn(aliases, 'aliases')];
  const spellings = [...spellingsIn(own), ...further];
  // Simplified text comes last, so that 'IZMIR' is 'izmir' even where 'İzmir' is a member too.
  const steps = [asWritten, simplify].map((prepare) =>
    createTieBreakingMatcher(spellings, tolerance, prepare),
  );
  if (further.length) steps.unshift(createMatcher(further, {}, asWritten));

  return function resolve(text): Entry | undefined {
    for (const match of steps) {
      const matches = match(text);
      if (matches) return soleMatch(matches);
    }
    // Of these two line breaks, JavaScript takes only the second for white space.
    const retried = text.length > LONGEST_FOLDED ? text : text.replaceAll('\u0085', '\u2028');
    return retried === text ? undefined : resolve(retried);
  };
}

/** `property` is what the own index holds, if that is not the value. */
export function createResolver(
  indexes: Indexes,
  tolerance: Tolerance & Inherited,
  property?: string,
): Resolve {
  const { own, aliases } = indexes;
  if (isStrict(aliases, tolerance)) return (input) => own.get(input);
  const textResolver = lazy(() => createTextResolver(indexes, tolerance));
  return (input) => {
    const exact = own.get(input);
    if (exact || !isPrimitive(input)) return exact;
    // An alias that spells a number stands for that number too, but only among values.
    const entry = isText(input)
      ? textResolver()(input)
      : property
        ? undefined
        : aliases?.get(`${input}`);
    return entry && tolerance[IS_MISREAD]?.(input, entry, property) ? undefined : entry;
  };
}

/** Resolves what stands for a value: the value itself, an alias, or a key if those are accepted. */
export const createValueResolver = (
  { byValue, byAlias, byKey }: Catalog,
  tolerance: Tolerance,
): Resolve =>
  createResolver(
    { own: byValue, aliases: byAlias, keys: tolerance.acceptKeys ? byKey : undefined },
    tolerance,
  );
