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
  /** The uses that `--allow-unchecked` passed over. */
  readonly unchecked: readonly Location[];
}

/** A place that keeps an enum from being converted. */
export interface Blocker extends Location {
  readonly code: string;
  readonly reason: string;
  readonly advice: string;
}

/** Its own place is that of the declaration, and its reason is the first cause's. */
export interface LeftEnum extends Blocker {
  readonly name: string;
  /** Where the first cause is. */
  readonly at: Location;
  /** Every cause, the first included. */
  readonly places: readonly Blocker[];
  /** Whether `--all` would convert it. */
  readonly convertsWithAll: boolean;
}

/** How much the project still has of each kind of syntax that `erasableSyntaxOnly` refuses. */
export interface Remaining {
  readonly enums: number;
  readonly parameterProperties: number;
  readonly namespaces: number;
  readonly importAssignments: number;
  readonly exportAssignments: number;
  readonly angleBracketAssertions: number;
}

/** What a run found. `--json` prints it as it is. */
export interface Report {
  readonly tsconfig: string;
  readonly written: boolean;
  readonly converted: readonly ConvertedEnum[];
  readonly left: readonly LeftEnum[];
  readonly changes: readonly { readonly file: string; readonly diff: string }[];
  /** What concerns the whole run. */
  readonly notes: readonly string[];
  /** Once the changes are written. */
  readonly remaining: Remaining;
}
