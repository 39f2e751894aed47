import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { createProject, root } from '../../../test/support/project.js';
import { packageDirectory } from './real-projects.js';

/** A project with both packages installed from their tarballs, for the tests of one file. */
export function usePackedCommand() {
  const consumer = createProject();
  const packed = {
    consumer,
    bin: join(consumer.directory, 'node_modules/.bin/define-enum-migrate'),
    tarball: '',
  };
  beforeAll(() => {
    consumer.installPacked(root);
    packed.tarball = consumer.installPacked(packageDirectory);
  });
  afterAll(consumer.remove);
  return packed;
}
