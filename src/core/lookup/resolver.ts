import { isText } from '../base/kinds';
import { lazy } from '../base/lazy';
import type { Entry } from '../base/model';
import type { Catalog, Index } from '../definition/catalog';
import { asWritten, closestMatch, createMatcher } from './loose-match';
import { soleMatch, spellingsIn, type Spelling } from './spellings';
import { simplify, TOLERANCES, type Tolerance } from './tolerance';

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
  const further: Spelling[] = [
    ...(keys ? spellingsIn(keys, 'acceptKeys') : []),
    ...(aliases ? spellingsIn(aliases, 'aliases') : []),
  ];
  const spellings = [...spellingsIn(own), ...further];
  const matchFurther = createMatcher(further, {}, asWritten);
  // Simplified text comes last, so that 'IZMIR' is 'izmir' even where 'İzmir' is a member too.
  const looseSteps = [asWritten, simplify].map((prepare) => ({
    prepare,
    match: createMatcher(spellings, tolerance, prepare),
  }));

  return (text) => {
    const exact = further.length > 0 && matchFurther(text);
    if (exact) return soleMatch(exact);
    for (const { prepare, match } of looseSteps) {
      const matches = match(text);
      if (matches) return soleMatch(matches) ?? closestMatch(text, matches, tolerance, prepare);
    }
    return undefined;
  };
}

export function createResolver(indexes: Indexes, tolerance: Tolerance): Resolve {
  const { own, aliases } = indexes;
  if (isStrict(aliases, tolerance)) return (input) => own.get(input);
  const textResolver = lazy(() => createTextResolver(indexes, tolerance));
  return (input) => own.get(input) ?? (isText(input) ? textResolver()(input) : undefined);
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
