import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { createProject, root, run, succeed } from '../support/project';
import { chromiumOptions } from './chromium-options';
import { listen } from './listen';

const here = fileURLToPath(new URL('.', import.meta.url));
const project = createProject();

const expectedLines = [
  `Sha256 ${createHash('sha256').update('abc').digest('hex')}`,
  `Sha1 ${createHash('sha1').update('abc').digest('hex')}`,
  expect.stringMatching(/^Invalid Algorithm.*"SHA-265".*Did you mean "SHA-256"\?$/),
  'Hex hex Invalid Encoding: got "hx".',
];

function installed(executable: string) {
  const path = join(here, 'node_modules', executable);
  if (existsSync(path)) return path;
  throw new Error(`${path} is missing. Run "npm ci --prefix test/runtimes" on Linux x64.`);
}

const node = (major: 20 | 24) => installed(`node-${major}/bin/node`);
const linesOf = (command: string, ...args: string[]) =>
  succeed(command, args, project.directory).trimEnd().split('\n');

beforeAll(() => {
  vi.stubEnv('DENO_NO_UPDATE_CHECK', '1');
  vi.stubEnv('DENO_DIR', join(project.directory, '.deno'));
  project.installPacked();
  project.write({
    'digest.ts': readFileSync(join(here, 'programs/digest.ts'), 'utf8'),
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        erasableSyntaxOnly: true,
        target: 'es2022',
        module: 'nodenext',
        outDir: 'compiled',
      },
      files: ['digest.ts'],
    },
  });
  succeed(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], project.directory);
});

afterAll(() => {
  vi.unstubAllEnvs();
  project.remove();
});

test('Node 20 runs the compiled program', () => {
  expect(linesOf(node(20), '--version')[0]).toMatch(/^v20\./);
  expect(linesOf(node(20), 'compiled/digest.js')).toEqual(expectedLines);
});

test('Node 24 runs the program straight from its .ts file', () => {
  expect(linesOf(node(24), '--version')[0]).toMatch(/^v24\./);
  expect(linesOf(node(24), 'digest.ts')).toEqual(expectedLines);
});

test('Node 24 refuses a .ts file with a native enum', () => {
  project.write({ 'native.ts': "enum Algorithm { Sha1 = 'SHA-1' }" });
  const { status, output } = run(node(24), ['native.ts'], project.directory);
  expect(status).toBe(1);
  expect(output).toContain('TypeScript enum is not supported in strip-only mode');
});

test('Bun runs the program from its .ts file', () => {
  expect(linesOf(installed('.bin/bun'), '--no-install', 'digest.ts')).toEqual(expectedLines);
});

test('Deno type-checks the program and runs it with no permissions', () => {
  expect(linesOf(installed('.bin/deno'), 'run', '--check', 'digest.ts')).toEqual(expectedLines);
});

test("Deno's checker refuses a bare string for a branded member", () => {
  const program = readFileSync(join(project.directory, 'digest.ts'), 'utf8');
  project.write({ 'bare.ts': `${program}await hash('SHA-1', '');\n` });
  const { status, output } = run(installed('.bin/deno'), ['check', 'bare.ts'], project.directory);
  expect(status).toBe(1);
  expect(output).toContain(`Argument of type '"SHA-1"' is not assignable`);
});

const PAGE = `<!doctype html><script type="importmap">
  { "imports": {
    "define-enum": "/node_modules/define-enum/dist/index.js",
    "define-enum/mini": "/node_modules/define-enum/dist/mini.js"
  } }
</script>`;

/** Serves the project's scripts as they are, with no bundler, and the page at any other path. */
const serveProject = () =>
  createServer(({ url = '' }, response) => {
    const path = join(project.directory, url);
    const isScript = url.endsWith('.js') && existsSync(path);
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? readFileSync(path) : PAGE);
  });

test('Chromium runs the compiled program through an import map', async () => {
  const { url, close } = await listen(serveProject());
  onTestFinished(close);
  const browser = await chromium.launch(chromiumOptions());
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const lines: string[] = [];
  page.on('console', (message) => lines.push(message.text()));
  await page.goto(url);
  await page.evaluate("import('/compiled/digest.js')");
  expect(lines).toEqual(expectedLines);
});
