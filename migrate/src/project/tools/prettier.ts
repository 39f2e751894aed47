import { join } from 'node:path';
import { findFolderWith } from '../paths.js';
import { askWorker, type Tool } from './tool.js';

const WORKER = new URL('workers/prettier.js', import.meta.url);
const IGNORE_FILE = '.prettierignore';

export const prettier: Tool = {
  name: 'Prettier',
  packageName: 'prettier',
  configName: /^(\.prettierrc(\.\w+)?|prettier\.config\.\w+)$/,
  manifestField: 'prettier',
  format(site, texts) {
    const ignorePath = join(findFolderWith(IGNORE_FILE, site.folder) ?? site.folder, IGNORE_FILE);
    return new Map(askWorker<[string, string][]>(WORKER, site, { texts: [...texts], ignorePath }));
  },
};
