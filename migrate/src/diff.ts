import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Change } from './project/write-changes.js';

/** A change as a unified diff, in the form that `git apply` reads. */
export function diffOf({ original, text }: Change, path: string): string {
  const mark = original.hasByteOrderMark ? '\uFEFF' : '';
  return createTwoFilesPatch(
    `a/${path}`,
    `b/${path}`,
    mark + original.text,
    mark + text,
    undefined,
    undefined,
    { context: 3, headerOptions: FILE_HEADERS_ONLY },
  );
}
