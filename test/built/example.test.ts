import { expect, it } from 'vitest';
import { root, run } from '../support/project';

const example = (...args) => run('npm', ['run', '--silent', 'example', '--', ...args], root);

it("parses Node's hash names and a given one, hashes, and explains a misspelling", () => {
  const { status, stdout } = example('sha1');
  expect(status).toBe(0);
  expect(stdout).toContain('Ours: MD5, SHA-1, SHA-256, SHA-512');
  expect(stdout).toContain('SHA-1 of "abc": a9993e364706816aba3e25717850c26c9cd0d89d');
  expect(stdout).toContain('MD5 of "abc": 900150983cd24fb0d6963f7d28e17f72');
  expect(stdout).toContain('Did you mean "SHA-256"?');
});

it('fails for a misspelt name on the command line', () => {
  const { status, output } = example('sha521');
  expect(status).toBe(1);
  expect(output).toContain('Did you mean "SHA-512"?');
});
