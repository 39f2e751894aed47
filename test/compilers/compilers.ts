import { fileURLToPath } from 'node:url';
import { run } from '../support/project';

/** The scheduled workflow installs one more, and names it in `COMPILERS`. */
const VERSIONS = process.env.COMPILERS?.split(',') ?? ['5.4', '5.9', '6.0', '7'];

/** Each is called by its path, because the aliases all claim `.bin/tsc`. */
export const compilers = VERSIONS.map((version) => {
  const tsc = fileURLToPath(new URL(`node_modules/typescript-${version}/bin/tsc`, import.meta.url));
  return {
    version,
    /** The strictest settings that this version knows. */
    strictest: {
      noUncheckedIndexedAccess: true,
      exactOptionalPropertyTypes: true,
      verbatimModuleSyntax: true,
      ...(version !== '5.4' && { erasableSyntaxOnly: true }),
    },
    /** Compiles some of a project's files. Gives the compiler's complaints, or '' for none. */
    compile(project, include, options) {
      const compilerOptions = {
        strict: true,
        target: 'es2022',
        lib: ['es2022'],
        module: 'nodenext',
        types: [],
        skipLibCheck: false,
        skipDefaultLibCheck: true,
        ...options,
      };
      project.write({ 'tsconfig.json': { compilerOptions, include } });
      const { status, output } = run('node', [tsc, '-p', '.'], project.directory);
      return status === 0 ? '' : output || `exit ${status}`;
    },
  };
});
