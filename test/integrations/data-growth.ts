// Prints what defining each data set costs, at its own size and at ten times that.
// Run it with `npx tsx --expose-gc test/integrations/data-growth.ts`.
import { countries, mediaTypes } from './data-sets';
import { defineCountries } from '../../examples/from-data/countries';
import { defineMediaTypes } from '../../examples/from-data/media-types';

/** Each run defines this many copies of the data, in one enum or in several. */
const COPIES = 10;
const RUNS = 5;

const suffixes = (count: number) => Array.from({ length: count }, (_, copy) => `-${copy}`);

function countriesTimes(count: number): () => unknown {
  const rows = suffixes(count).flatMap((suffix) =>
    countries.map((country) => ({
      ...country,
      cca2: country.cca2 + suffix,
      cca3: country.cca3 + suffix,
      ccn3: country.ccn3 && country.ccn3 + suffix,
      cioc: country.cioc && country.cioc + suffix,
      tld: country.tld.map((domain) => domain + suffix),
    })),
  );
  return () => defineCountries(rows);
}

function mediaTypesTimes(count: number): () => unknown {
  const rows = suffixes(count).flatMap((suffix) =>
    Object.entries(mediaTypes).map(([type, { extensions, ...row }]) => [
      type + suffix,
      { ...row, ...(extensions && { extensions: extensions.map((each) => each + suffix) }) },
    ]),
  );
  const database = Object.fromEntries(rows);
  return () => defineMediaTypes(database);
}

function heapInUse(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

function runOnce(define: () => unknown, repeats: number) {
  const before = heapInUse();
  const start = performance.now();
  const kept = Array.from({ length: repeats }, define);
  const milliseconds = (performance.now() - start) / repeats;
  return { milliseconds, kilobytes: (heapInUse() - before) / kept.length / 1000 };
}

function costOf(define: () => unknown, repeats: number) {
  const runs = Array.from({ length: RUNS }, () => runOnce(define, repeats));
  return {
    milliseconds: Math.min(...runs.map((run) => run.milliseconds)),
    kilobytes: runs.at(-1)!.kilobytes,
  };
}

const costs = Object.entries({ countriesTimes, mediaTypesTimes }).map(([name, times]) => ({
  name: name.replace('Times', ''),
  once: costOf(times(1), COPIES),
  tenfold: costOf(times(10), COPIES / 10),
}));
console.log(JSON.stringify(costs, null, 2));
