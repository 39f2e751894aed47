import { defineEnum, EnumParseError, type EnumValue } from 'define-enum';
import { defineEnum as defineMini } from 'define-enum/mini';

const Algorithm = defineEnum(
  { Sha1: 'SHA-1', Sha256: 'SHA-256', Sha512: 'SHA-512' },
  { brand: 'Algorithm', ignoreCase: true },
);
type Algorithm = EnumValue<typeof Algorithm>;

async function hash(algorithm: Algorithm, text: string): Promise<string> {
  const digest = await crypto.subtle.digest(algorithm, new TextEncoder().encode(text));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

async function describe(name: string, text: string): Promise<string> {
  if (Algorithm.has(name)) return `${Algorithm.byValue(name)} ${await hash(name, text)}`;
  try {
    return await describe(Algorithm.parse(name), text);
  } catch (error) {
    if (error instanceof EnumParseError) return error.message;
    throw error;
  }
}

for (const name of ['SHA-256', 'sha-1', 'SHA-265']) console.log(await describe(name, 'abc'));

// The small entry, whose errors are the full entry's.
const Encoding = defineMini({ Hex: 'hex', Base64: 'base64' }, { brand: 'Encoding' });
try {
  Encoding.parse('hx');
} catch (error) {
  if (!(error instanceof EnumParseError)) throw error;
  console.log(
    `${Encoding.byValue('hex')} ${Encoding.parseOr('hx', Encoding.Hex)} ${error.message}`,
  );
}
