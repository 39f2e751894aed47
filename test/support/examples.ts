import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { root } from './project';

/** These pages' examples need other packages or files, and are checked by tests that provide them. */
const CHECKED_ELSEWHERE = [
  'getting-started.md',
  'recipes.md',
  'from-data.md',
  'migrating.md',
  'migrating-reference.md',
];

/** A code block, unless a link to a file of `examples/` stands above it. That file has its own test. */
const OWN_BLOCK = /(?<!\(\.\.\/examples\/[^)\n]+\)\n\n)^```ts\n(.*?)^```/gms;

/** A page's programs. A code block without an import continues the one before it. */
export function programsOn(page, checkout = root) {
  const blocks = readFileSync(join(checkout, page), 'utf8').matchAll(OWN_BLOCK);
  const programs = [];
  for (const [, code] of blocks)
    programs.push(/^import /m.test(code) ? code : (programs.pop() ?? '') + code);
  return programs;
}

/** Such a program is run by tsd. If it imports a file, that is the program before it. */
export const isTypeTest = (code) => code.includes("from 'tsd'");

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
];

export const selfContainedPages = pages.filter(
  (page) => !CHECKED_ELSEWHERE.includes(basename(page)),
);

const declarations = join(root, 'dist/index.d.ts');
const program = ts.createProgram([declarations], { lib: ['lib.es2022.d.ts'], types: [] });
const checker = program.getTypeChecker();
const file = program.getSourceFile(declarations);
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file));

const HOLDERS_OF_HELPERS = /Helpers$|^(OpenEnum|EnumMap|EnumSet)$/;

const helpers = file.statements
  .filter((node) => node.members && HOLDERS_OF_HELPERS.test(node.name?.text ?? ''))
  .flatMap((holder) =>
    holder.members.map((member) => [`${holder.name.text} ${member.name.getText()}`, member]),
  );

/** Every export and helper, with its comment and its example. */
export const commented = [
  ...exported.map((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    return [alias.name, symbol.declarations[0]];
  }),
  ...helpers,
].map(([name, node]) => {
  const doc = ts.getJSDocCommentsAndTags(node).at(-1);
  return {
    name,
    comment: doc?.comment,
    example: doc?.tags?.find((tag) => tag.tagName.text === 'example')?.comment,
  };
});

/** What an example in a comment may take for granted. */
export const PREAMBLE = `
import { ${exported.map(({ name }) => name).join(', ')} } from 'define-enum';
const Color = defineEnum({ Red: 'red', Green: 'green' });
const Access = defineFlags(['Read', 'Write']);
const Fill = defineVariants({ Solid: Color, None: null });
`;
