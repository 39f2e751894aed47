/** A file's text, without its byte-order mark, and the way back to bytes. */
export interface DecodedFile {
  readonly bytes: Buffer;
  readonly text: string;
  readonly encoding: keyof typeof ENCODERS;
  readonly byteOrderMark: string;
  readonly encode: (text: string) => Buffer;
  /** Why `encode` would not give the bytes back. The text is then good for reading only. */
  readonly fault?: string;
}

const BYTE_ORDER_MARK = '\uFEFF';

const ENCODERS = {
  'UTF-8': (text: string) => Buffer.from(text, 'utf8'),
  'UTF-16LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
};

function markedEncoding(bytes: Buffer): keyof typeof ENCODERS {
  const mark = bytes.toString('hex', 0, 2);
  return mark === 'fffe' ? 'UTF-16LE' : mark === 'feff' ? 'UTF-16BE' : 'UTF-8';
}

/** Reads the encodings that the compiler reads: UTF-8, and UTF-16 with a byte-order mark. */
export function decodeFile(bytes: Buffer): DecodedFile {
  const encoding = markedEncoding(bytes);
  const marked = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const mark = marked.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const text = marked.slice(mark.length);
  const encode = (changed: string): Buffer => ENCODERS[encoding](mark + changed);
  const file = { bytes, text, encoding, byteOrderMark: mark, encode };

  if (text.slice(0, 2).includes('\0')) {
    // Without the zeros its ASCII is legible, which is enough to report the enums in it.
    const fault = 'looks like UTF-32, or UTF-16 without a byte-order mark';
    return { ...file, text: text.replace(/[\0\uFFFD]/g, ''), fault };
  }
  return encode(text).equals(bytes) ? file : { ...file, fault: `is not valid ${encoding}` };
}
