/**
 * A few lines that an application might contain. They may use what `forms.ts` declares.
 * A line that ends in `// ✗` is a mistake that must not compile. Without one, the program must compile.
 */
export interface Program {
  readonly name: string;
  readonly code: string;
  /** What to write where a brand by name gets `code` wrong. The docs show its line that ends in `// ✓`. */
  readonly underBrand?: string;
  /** Why a mirror differs from a native enum here, and what to write. The docs show that `// ✓` line too. */
  readonly underMirror?: { readonly cause: string; readonly code: string };
}

const linesEndingIn = (mark: string, code: string) =>
  code.split('\n').flatMap((text, line) => (text.includes(mark) ? [{ text, line }] : []));

export const mistakesIn = (code: string) => linesEndingIn('// ✗', code).map(({ line }) => line);

export const adviceIn = (code: string) =>
  linesEndingIn('// ✓', code).map(({ text }) => text.replace(/;? \/\/ [✓✗].*/, '').trim());
