import type ts from 'typescript';
import type {
  Adjustment,
  CodeEdit,
  DeclaredEnum,
  Move,
  Obstacle,
  Rewrite,
  Trait,
} from '../model.js';
import { fileNameOf, placeOf } from '../syntax.js';

/** What one place means for an enum. An empty verdict is a place that stays as it is. */
export interface Verdict {
  readonly rewrites?: readonly Rewrite[];
  /**
   * The code that a rewrite replaces. Other uses of the enum inside that code get no verdict of
   * their own.
   */
  readonly covers?: ts.Node;
  readonly adjustment?: Adjustment;
  /** A member that needs a type alias, because its use as a type cannot be rewritten. */
  readonly aliasedMember?: string;
  readonly trait?: Trait;
  readonly obstacle?: Obstacle;
  /** An obstacle that `--allow-unchecked` passes over. */
  readonly unchecked?: Obstacle;
  /**
   * Something that the user should know and cannot see in the diff. It applies only to the forms
   * that call `defineEnum`.
   */
  readonly note?: string;
  /** A note that holds for every form. */
  readonly warning?: string;
  readonly move?: Move;
  /** The verdict that takes this one's place under `--all`. */
  readonly cure?: Verdict;
}

/** A verdict on one enum. The analysis gives a list of these. */
export interface Finding extends Verdict {
  readonly subject: DeclaredEnum;
}

export const STAYS: Verdict = {};

export const rewriteAt = (
  node: ts.Node,
  edits: readonly CodeEdit[],
  conditions?: Pick<Rewrite, 'forms' | 'onlyIf' | 'namesType'>,
): Rewrite => ({
  moduleName: fileNameOf(node),
  at: placeOf(node),
  edits,
  ...conditions,
});

/** The verdict on a place that needs just these edits. */
export const rewriting = (...rewrite: Parameters<typeof rewriteAt>): Verdict => ({
  rewrites: [rewriteAt(...rewrite)],
});
