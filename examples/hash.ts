// Usage: npm run example -- [algorithm] [text]
import { createHash, getHashes } from 'node:crypto';
import { defineEnum, type EnumValue } from 'define-enum';

const Algorithm = defineEnum(
  { Md5: 'MD5', Sha1: 'SHA-1', Sha256: 'SHA-256', Sha512: 'SHA-512' },
  { brand: 'Algorithm', ignoreCase: true, ignoreSeparators: true },
);
type Algorithm = EnumValue<typeof Algorithm>;

function hash(algorithm: Algorithm, text: string): string {
  return createHash(algorithm).update(text).digest('hex');
}

const { valid, invalid } = Algorithm.partition(getHashes());
console.log(`Node reports ${valid.length + invalid.length} hashes. Ours: ${valid.join(', ')}`);

const [name = 'sha256', text = 'abc'] = process.argv.slice(2);
const result = Algorithm.safeParse(name);
if (result.success) {
  console.log(`${name} is Algorithm.${Algorithm.byValue(result.data)}`);
  console.log(`${result.data} of ${JSON.stringify(text)}: ${hash(result.data, text)}`);
} else {
  console.error(result.error.message);
  process.exitCode = 1;
}

for (const stored of ['MD5', 'SHA-265']) {
  // `has` narrows the string, which `hash` would otherwise refuse.
  if (Algorithm.has(stored))
    console.log(`${stored} of ${JSON.stringify(text)}: ${hash(stored, text)}`);
  else console.log(`A misspelt name is explained: ${Algorithm.safeParse(stored).error?.message}`);
}
