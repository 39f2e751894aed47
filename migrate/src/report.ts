import type { Form } from './model.js';

/** A line of the original text. The path is relative to the working directory. */
export interface Location {
  readonly file: string;
  readonly line: number;
}

export interface ConvertedEnum extends Location {
  readonly name: string;
  readonly form: Form;
  readonly notes: readonly string[];
}

export interface LeftEnum extends Location {
  readonly name: string;
  readonly code: string;
  readonly reason: string;
  readonly advice: string;
  /** Where the cause is. */
  readonly at: Location;
}

/** What a run found. `--json` prints it as it is. */
export interface Report {
  readonly tsconfig: string;
  readonly written: boolean;
  readonly converted: readonly ConvertedEnum[];
  readonly left: readonly LeftEnum[];
  readonly changes: readonly { readonly file: string; readonly diff: string }[];
}
