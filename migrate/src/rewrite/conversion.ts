import type { Form, LibraryName, NativeEnum } from '../model.js';
import type { ProjectFile } from '../project/workspace.js';
import type { Style } from '../style.js';
import type { Layout } from './declaration-layout.js';

/** A file, and how new code is written in it. */
export interface Conventions {
  readonly file: ProjectFile;
  readonly style: Style;
  /** Whether `define-enum/mini` is imported, which has fewer options. */
  readonly isMini: boolean;
}

/** One enum that is being rewritten. */
export interface Conversion extends Conventions {
  readonly subject: NativeEnum;
  readonly form: Form;
  /** The name of its declared enum, if its form has one. */
  readonly tag: string;
  /** Whether anything uses its name as a type, or could. */
  readonly needsType: boolean;
  readonly layout: Layout;
  /** The local name of an export of the library, which is then imported. */
  readonly library: (name: LibraryName) => string;
}
