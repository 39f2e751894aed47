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

/** The sentence that proposes the first of the `remedies` that would accept an input, or nothing. */
function createRemedyFinder(
  catalog: Catalog,
  remedies: readonly ToleranceName[],
): (input: unknown) => string {
  const trials = remedies.map((option) =>
    createValueResolver(catalog, { ...catalog.options, [option]: true }),
  );
  return (input) => {
    const option = remedies.find((_, position) => trials[position]!(input));
    return option ? ` Option ${option} would accept it.` : '';
  };
}

function prepareExplanations(
  catalog: Catalog,
  owner: Owner,
  remedies: readonly ToleranceName[],
): Explain {
  const expectation = `; expected ${showList(owner.expected)}.`;
  const findNearest = createNearestFinder(allSpellings(catalog));
  const findRemedy = createRemedyFinder(catalog, remedies);

  return (received, shown = show(received)) => {
    const typed = isText(received) && wordOf(received);
    const { text, values, question } = typed === false ? NOTHING_NEAR : findNearest(typed);
    return {
      owner,
      received,
      account: shown + expectation,
      // No option mends a typing slip.
      advise: text === typed ? findRemedy : undefined,
      question,
      suggestion: values.length > 1 ? undefined : values[0],
    };
  };
}

/**
 * `remedies` are the options that the message may propose: those that the caller would heed.
 * What is the same for every miss is worked out for the first one.
 */
export function createExplainer(
  catalog: Catalog,
  owner: Owner,
  remedies: readonly ToleranceName[],
): Explain {
  const explainer = lazy(() => prepareExplanations(catalog, owner, remedies));
  return (input, shown) => explainer()(input, shown);
}
