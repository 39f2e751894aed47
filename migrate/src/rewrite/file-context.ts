import type { Form, LibraryName, NativeEnum } from '../model.js';
import type { ProjectFile } from '../project/workspace.js';
import type { Style } from '../style.js';

/** What the rewrite of a declaration needs to know about the file that it changes. */
export interface FileContext {
  readonly form: Form;
  /** The local name of an export of the library, which is then imported. */
  readonly library: (name: LibraryName) => string;
  readonly file: ProjectFile;
  readonly style: Style;
  /** Whether `define-enum/mini` is imported, which has fewer options. */
  readonly isMini: boolean;
}

/** One enum that is being rewritten. */
export interface Conversion {
  readonly subject: NativeEnum;
  /** The name of its declared enum, if its form has one. */
  readonly tag: string;
  /** Whether anything uses its name as a type, or could. */
  readonly needsType: boolean;
}
