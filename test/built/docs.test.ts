import assert from 'node:assert';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, it } from 'vitest';
import {
  commented,
  isTypeTest,
  pages,
  PREAMBLE,
  programsOn,
  selfContainedPages,
} from '../support/examples';
import { root } from '../support/project';

const examples = [
  ...selfContainedPages.flatMap((page) =>
    programsOn(page)
      .map((code, index) => [`${page}, program ${index + 1}`, code])
      .filter(([, code]) => !isTypeTest(code)),
  ),
  ...commented.map(({ name, example }) => [`the comment on ${name}`, PREAMBLE + example]),
];

// Inside the package, where `define-enum` resolves to the build.
const scratch = join(root, '.scratch', 'docs');
mkdirSync(scratch, { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

const fileNames = examples.map(([, code], index) => {
  const fileName = join(scratch, `${index}.ts`);
  writeFileSync(fileName, code);
  return fileName;
});

const program = ts.createProgram(fileNames, {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
});

/** Turns `call(); // => result` and `call(); // throws: text` into assertions. */
function withAssertions(file) {
  let code = '';
  let copied = 0;
  (function visit(node) {
    const claim =
      ts.isExpressionStatement(node) &&
      /^\s*\/\/ (=>|throws:) (.*)/.exec(file.text.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const call = node.expression.getText(file);
    code += file.text.slice(copied, node.getStart(file));
    code +=
      claim[1] === '=>'
        ? `assert.deepStrictEqual(${call}, ${claim[2]});`
        : `expect(() => ${call}).toThrow(${JSON.stringify(claim[2].replace(/^… /, ''))});`;
    copied = node.end;
  })(file);
  assert.equal(
    code.match(/assert\.deep|expect\(/g)?.length,
    file.text.match(/\/\/ (=>|throws:)/g)?.length,
    'A claim follows no expression',
  );
  return code + file.text.slice(copied);
}

it.each(examples.map(([name], index) => [name, fileNames[index]]))(
  '%s compiles and gives its stated results',
  (_, fileName) => {
    const file = program.getSourceFile(fileName);
    const errors = ts.getPreEmitDiagnostics(program, file);
    expect(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([]);

    const script = ts.transpile(withAssertions(file), {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
    });
    new Function('require', 'exports', 'assert', 'expect', script)(
      createRequire(fileName),
      {},
      assert,
      expect,
    );
  },
);

it('gives every export and helper a comment and an example', () => {
  expect(commented.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['defineEnum', 'GuardHelpers has']),
  );
  expect(commented.filter(({ comment, example }) => !comment || !example)).toEqual([]);
});

const read = (page) => readFileSync(join(root, page), 'utf8');

/** The anchors that GitHub gives a page's headings. */
const anchorsOn = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(pages)('%s links only to files and headings that exist', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOn(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it("lists every other page in the README's table", () => {
  const listed = [...read('README.md').matchAll(/^\| \[.*?\]\((.*?)\)/gm)].map(([, page]) => page);
  expect(['README.md', ...listed].sort()).toEqual([...pages].sort());
});

it("names every export in the API's list", () => {
  const [, list] = read('docs/api.md').split('\n## ');
  const exported = commented.map(({ name }) => name).filter((name) => !name.includes(' '));
  expect(exported.filter((name) => !list.includes(`\`${name}\``))).toEqual([]);
});
