import type { DeclaredEnum, Place } from '../../model.js';
import type { ProjectFile } from '../../project/workspace.js';
import { placeOf, walk } from '../../syntax.js';
import { isMockingCall, specifierOf } from '../escapes/mock-calls.js';
import type { Tracer } from '../escapes/trace.js';

/** The enums whose module a file replaces with a mock, each with the place that does so. */
export function findMockedEnums(
  { sourceFile }: Pick<ProjectFile, 'sourceFile'>,
  { heldByModule }: Tracer,
): [DeclaredEnum, Place][] {
  const found: [DeclaredEnum, Place][] = [];
  if (!/mock/i.test(sourceFile.text)) return found;
  walk(sourceFile, (node) => {
    const specifier = isMockingCall(node) && specifierOf(node);
    if (!specifier) return;
    for (const { subject, isGuess } of heldByModule(specifier))
      if (!isGuess) found.push([subject, placeOf(specifier)]);
  });
  return found;
}
