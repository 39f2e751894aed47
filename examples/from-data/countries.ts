import { defineEnum } from 'define-enum';
import type { Country } from 'world-countries';

export const defineCountries = (countries: Country[]) =>
  defineEnum(
    countries.map(({ cca3, cca2, ccn3, cioc, tld, name }) => ({
      key: cca3,
      value: cca2,
      name: name.common,
      // An empty code would be a code like any other. A lookup skips null.
      numeric: ccn3 || null,
      olympic: cioc || null,
      domain: tld,
    })),
    // Some countries share a domain.
    { lookups: ['numeric', 'olympic', 'domain'], allowDuplicates: true },
  );
