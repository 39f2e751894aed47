import { isText } from '../base/kinds';
import { lazy } from '../base/lazy';
import type { Catalog } from '../definition/catalog';
import type { Miss, Owner } from '../errors/miss';
import { show, showList } from '../errors/show';
import { createNearestFinder, NOTHING_NEAR, wordOf } from './nearest';
import { createValueResolver } from './resolver';
import { allSpellings } from './spellings';
import type { ToleranceName } from './tolerance';

/** Says why an input is no member. `shown` stands for the input in the message. */
export type Explain = (input: unknown, shown?: string) => Miss;

/**
 * `remedies` are the options that the message may propose: those that the caller would heed.
 * What is the same for every miss is worked out for the first one.
 */
export function createExplainer(
  catalog: Catalog,
  owner: Owner,
  remedies: readonly ToleranceName[],
): Explain {
  const explainer = lazy((): Explain => {
    const expectation = `; expected ${showList(owner.expected)}.`;
    const findNearest = createNearestFinder(allSpellings(catalog));
    const trials = remedies.map((option) =>
      createValueResolver(catalog, { ...catalog.options, [option]: true }),
    );

    /** The sentence that proposes the first option that would accept the input, or nothing. */
    function proposeRemedy(input: unknown): string {
      const option = remedies.find((_, position) => trials[position]!(input));
      return option ? ` Option ${option} would accept it.` : '';
    }

    return (received, shown = show(received)) => {
      const typed = isText(received) && wordOf(received);
      const { text, values, question } = typed === false ? NOTHING_NEAR : findNearest(typed);
      return {
        owner,
        received,
        account: shown + expectation,
        // No option mends a typing slip.
        advise: text === typed ? proposeRemedy : undefined,
        question,
        suggestion: values.length > 1 ? undefined : values[0],
      };
    };
  });
  return (input, shown) => explainer()(input, shown);
}
