import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { programsOn } from '../support/examples';
import { createProject, root, succeed } from '../support/project';

const project = createProject();
beforeAll(() => {
  project.installPacked();
  for (const name of ['tsd', '@types']) {
    symlinkSync(join(root, 'node_modules', name), join(project.directory, 'node_modules', name));
  }
});
afterAll(project.remove);

const TOOLS = { tsc: 'typescript/bin/tsc', tsx: 'tsx/dist/cli.mjs', tsd: 'tsd/dist/cli.js' };

/** Runs an `npx` line in the project, with this checkout's copy of the tool. */
function npx(line) {
  const [, tool, ...args] = line.split(' ');
  return succeed('node', [join(root, 'node_modules', TOOLS[tool]), ...args], project.directory);
}

// The docs test turns a line that throws into an assertion, so it cannot show this.
it("runs the README's first example to its end, as pasted beside the tarball", () => {
  project.write({ 'main.ts': programsOn('README.md')[0] });
  expect(npx('npx tsx main.ts')).toMatch(/^Md5\n.* Did you mean "SHA-256"\?\n$/);
});

it("compiles, runs and type-tests the guide's files with the guide's commands", () => {
  const guide = readFileSync(join(root, 'docs/getting-started.md'), 'utf8');
  const files = [...guide.matchAll(/^`([\w.-]+)`\n\n```\w+\n(.*?)^```/gms)];
  expect(files).toHaveLength(guide.match(/^```(ts|json)$/gm).length);
  project.write(Object.fromEntries(files.map(([, name, code]) => [name, code])));

  expect(guide.match(/^npx .*/gm).map(npx)).toEqual([
    '',
    expect.stringMatching(/"open" selected>Awaiting payment<.*\n.* Did you mean "paid"\?\n$/),
    '',
  ]);
});
