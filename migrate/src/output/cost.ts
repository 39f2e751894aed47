/** What an entry adds to a bundle, minified and gzipped. A test holds each to the real figure. */
const BYTES = { full: '6,700', required: '14,500', mini: '950' };

export const MINI_COST = `define-enum/mini adds about ${BYTES.mini} bytes to a bundle, minified and gzipped.`;

export function noteOnCost(suggestsMini: boolean): string {
  const cost = `define-enum adds about ${BYTES.full} bytes to a bundle, minified and gzipped, or about ${BYTES.required} through require.`;
  return suggestsMini
    ? `${cost} With --mini it adds about ${BYTES.mini}, and this code needs no more.`
    : cost;
}
