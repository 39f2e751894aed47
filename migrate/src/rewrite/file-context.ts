import type { Writer } from '../model.js';
import type { ProjectFile } from '../project/workspace.js';
import type { Style } from './style.js';

/** What the rewrite of a declaration needs to know about the file that it changes. */
export interface FileContext extends Writer {
  readonly file: ProjectFile;
  readonly style: Style;
  readonly isInCycle: boolean;
}
