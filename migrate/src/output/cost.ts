/** What an entry adds to a bundle, minified and gzipped. A test holds each to the real figure. */
const BYTES = { full: '6,700', required: '14,500', mini: '950' };

const COSTS = {
  full: `about ${BYTES.full} bytes to a bundle, minified and gzipped, or about ${BYTES.required} through require`,
  mini: `about ${BYTES.mini} bytes to a bundle, minified and gzipped`,
};

/** The one note of every run that adds an import. No tool can tell whether a build will carry it. */
export function noteOnImport(entry: 'full' | 'mini' | 'either'): string {
  const smaller = entry === 'either' ? ` With --mini it adds about ${BYTES.mini}.` : '';
  return (
    'The code now imports define-enum, so your build must carry it: bundle it, or install it where the product runs. ' +
    'If it cannot, use --no-library instead.\n' +
    `The import adds ${COSTS[entry === 'mini' ? 'mini' : 'full']}.${smaller}`
  );
}
