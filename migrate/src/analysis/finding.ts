import type { ts } from 'ts-morph';
import type { MemberType, NativeEnum, Obstacle, Rewrite } from '../model.js';
import { placeOf } from '../syntax.js';

/** What one use means for its enum. An empty finding is a use that stays as it is. */
export interface Finding {
  readonly rewrite?: Rewrite;
  readonly memberType?: MemberType;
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
  const { rewrite, memberType, obstacle, unchecked, note } = finding;
  if (rewrite) subject.rewrites.push(rewrite);
  if (memberType) subject.memberTypes.push(memberType);
  if (obstacle) subject.obstacles.push(obstacle);
  if (unchecked) subject.unchecked.push(unchecked);
  if (note) subject.notes.add(note);
}
