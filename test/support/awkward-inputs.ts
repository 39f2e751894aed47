function fail() {
  throw new Error('The library called into its input');
}

const cyclic = {};
cyclic.self = cyclic;

const revoked = Proxy.revocable({}, {});
revoked.revoke();

/** Values that are no member of anything, and that break careless code. */
export const awkwardInputs = Object.entries({
  undefined: undefined,
  null: null,
  'a boolean': true,
  NaN: NaN,
  Infinity: Infinity,
  'a symbol': Symbol('red'),
  'a huge bigint': -(1n << 4_000_000n),
  'a function': fail,
  'a cyclic object': cyclic,
  'an object without a prototype': Object.create(null),
  'an object whose methods throw': { toString: fail, valueOf: fail, toJSON: fail },
  'a proxy whose traps throw': new Proxy({}, new Proxy({}, { get: () => fail })),
  'a revoked proxy': revoked.proxy,
});

/** Strings that are no member either. */
export const awkwardTexts = Object.entries({
  constructor: 'constructor',
  'the name of the prototype': '__proto__',
  '10 MB of letters': 'x'.repeat(10_000_000),
  '10 MB of separators': '-'.repeat(10_000_000),
  'line breaks of every kind': '\n\r\u0085\u2028\u2029'.repeat(100),
  'terminal escapes': '\u001b[2J\u202e'.repeat(100),
  'lone surrogates': '\ud83d'.repeat(100),
  emoji: '😀'.repeat(300),
});
