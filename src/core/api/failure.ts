import type { ParseFailure } from '../../../types/base/parse-result';
import { hide, INSPECT } from '../base/hide';
import { errorOf } from '../errors/miss';
import { EnumParseError } from '../errors/parse-error';
import type { Rejection } from '../lookup/reader';

/** Without this, a console prints `[Getter]` in place of the error. */
function withErrorRead(this: object): object {
  return { ...this };
}

/** A stack trace is most of an error's cost, and this one's would only show where it was first read. */
function withoutStackTrace(message: string): EnumParseError {
  const limit = Reflect.get(Error, 'stackTraceLimit');
  // `Reflect.set` gives way quietly where the built-ins are frozen.
  const isSuspended = limit && Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return new EnumParseError(message);
  } finally {
    if (isSuspended) Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/** A failed `safeParse`. Its state is in a closure, where a proxy or a freeze cannot disturb it. */
export function createFailure(rejection: Rejection, input: unknown): ParseFailure<EnumParseError> {
  let error: EnumParseError | undefined;
  const failure = {
    success: false as const,
    get error() {
      return (error ??= errorOf(rejection(input), withoutStackTrace));
    },
  };
  hide(failure, INSPECT, withErrorRead);
  return failure;
}
