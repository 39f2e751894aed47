import type { ProjectFile } from '../project/workspace.js';
import type { LibraryName } from './library-import.js';
import type { Style } from './style.js';

/** What a rewrite needs to know about the file that it changes. */
export interface FileContext {
  readonly file: ProjectFile;
  readonly style: Style;
  /** Whether an import can be added without changing what kind of file it is. */
  readonly takesTypeImport: boolean;
  readonly isInCycle: boolean;
  /** The local name of an export of the library, which is then imported. */
  readonly library: (name: LibraryName) => string;
}
