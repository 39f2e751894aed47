import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const built = (name: string): string =>
  fileURLToPath(new URL(`../../dist/${name}`, import.meta.url));

/** The program as esbuild bundles and minifies it. */
export function bundle(program: string): string {
  const { outputFiles } = buildSync({
    stdin: {
      contents: program,
      loader: 'ts',
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    alias: { 'define-enum': built('index.js'), 'define-enum/mini': built('mini.js') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

const MEMBERS = "{ A: 'a', B: 'b' }";

export const gzippedSize = (program: string): number =>
  gzipSync(bundle(program), { level: 9 }).length;

/** The gzipped bytes that a program gains by passing its members to `factory`. */
export const bytesGained = (imports: string, factory: string): number =>
  gzippedSize(`${imports}; console.log(${factory}(${MEMBERS}))`) -
  gzippedSize(`console.log(${MEMBERS})`);
