import type { StandardIssue } from '../../types/base/standard';
import { isObject } from '../core/base/kinds';

export interface Refusal {
  readonly issues: readonly StandardIssue[];
  /** What the schema or guard threw, if that is the reason. */
  readonly cause?: unknown;
}

export type Verdict = { readonly value: unknown; readonly issues?: undefined } | Refusal;

export type Validate = (value: unknown) => Verdict;

export const refusal = (message: string): Refusal => ({ issues: [{ message }] });

/** Two, so that a schema can still mend an object that failed, and try it again. */
const MOST_RUNS = 2;

/** Each level copies its children's issues with longer paths, so a child's paths are bounded in all. */
const MOST_PATH_SEGMENTS = 2000;

function withFewerIssues(verdict: Refusal): Refusal {
  const issues: StandardIssue[] = [];
  let segments = 0;
  for (const issue of verdict.issues) {
    if (segments > MOST_PATH_SEGMENTS) break;
    segments += 1 + (issue.path?.length ?? 0);
    issues.push(issue);
  }
  return { issues, cause: verdict.cause };
}

/** Takes an exception for a verdict on the value, unless it reports a mistake in the program. */
function verdictOn(cause: unknown): Verdict {
  // By name, because nested variants may come from an earlier release of this library.
  if (cause instanceof Error && cause.name === 'EnumDefinitionError') throw cause;
  return { ...refusal('Checking it threw an error'), cause };
}

/**
 * Runs a user's check, which may throw, and may come back here for the children of a recursive value.
 * It may even come twice for each, as a union does and as arktype does for its messages, which would
 * double the work at every level. So until the outermost call ends, an object that failed each of its
 * runs gets its last refusal again. A success is never reused: each child has its own result.
 *
 * `judge` reads the check's result afterwards, so that a level of recursion takes little stack.
 */
export function createValidate<Result>(
  check: (value: unknown) => Result,
  judge: (result: Result, value: unknown) => Verdict,
  inspectThrown?: (cause: unknown) => void,
): Validate {
  let depth = 0;
  let refusalsOf: Map<unknown, Refusal[]> | undefined;

  function remember(value: unknown, refused: Refusal): Refusal {
    refusalsOf ??= new Map();
    if (isObject(value)) refusalsOf.set(value, [...(refusalsOf.get(value) ?? []), refused]);
    return refused;
  }

  return (value) => {
    const last = refusalsOf?.get(value)?.[MOST_RUNS - 1];
    if (last) return last;
    let verdict: Verdict;
    depth++;
    try {
      const result = check(value);
      verdict = judge(result, value);
    } catch (cause) {
      inspectThrown?.(cause);
      verdict = verdictOn(cause);
    } finally {
      if (!--depth) refusalsOf = undefined;
    }
    return depth && verdict.issues ? remember(value, withFewerIssues(verdict)) : verdict;
  };
}
