import type ts from 'typescript';
import type { Adjustment, NativeEnum, Obstacle, Rewrite, Trait } from '../model.js';
import { placeOf } from '../syntax.js';

/** What one use means for its enum. An empty finding is a use that stays as it is. */
export interface Finding {
  readonly rewrite?: Rewrite;
  /** The code that the rewrite replaces, if that holds further uses of the enum. */
  readonly covers?: ts.Node;
  readonly adjustment?: Adjustment;
  readonly aliasedMember?: string;
  readonly trait?: Trait;
  readonly obstacle?: Obstacle;
  readonly unchecked?: Obstacle;
  /** What a user should know and cannot see in the diff. */
  readonly note?: string;
}

export const STAYS: Finding = {};

export const rewriteAt = (node: ts.Node, edits: Rewrite['edits']): Rewrite => ({
  moduleName: node.getSourceFile().fileName,
  at: placeOf(node),
  edits,
});

export function record(subject: NativeEnum, finding: Finding): void {
  const { rewrite, adjustment, aliasedMember, trait, obstacle, unchecked, note } = finding;
  if (rewrite) subject.rewrites.push(rewrite);
  if (adjustment) subject.adjustments.push(adjustment);
  if (aliasedMember) subject.aliasedMembers.add(aliasedMember);
  if (trait) subject.traits.add(trait);
  if (obstacle) subject.obstacles.push(obstacle);
  if (unchecked) subject.unchecked.push(unchecked);
  if (note) subject.notes.add(note);
}
