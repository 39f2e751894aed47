import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { programsOn } from './support/examples';
import { createProject, root, succeed } from './support/project';

const project = createProject();
afterAll(project.remove);

// The docs test turns a line that throws into an assertion, so it cannot show this.
it("runs the README's first example to its end, as pasted beside the tarball", () => {
  project.installPacked();
  project.write({ 'main.ts': programsOn('README.md')[0] });
  const tsx = join(root, 'node_modules/tsx/dist/cli.mjs');
  expect(succeed('node', [tsx, 'main.ts'], project.directory)).toMatch(
    /^Md5\n.* Did you mean "SHA-256"\?\n$/,
  );
});
