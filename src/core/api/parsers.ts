import { isRejection, orThrow, type Read } from '../lookup/reader';
import { createFailure } from './failure';

/** Whether these follow the input because an array's `map` called with an index and itself. */
const areFromMap = (index: unknown, list: unknown): boolean =>
  typeof index === 'number' && (Array.isArray(list) || ArrayBuffer.isView(list));

/** The parsers that enums, open enums, flags and variants share. */
export const parserHelpers = <Value>(read: Read<Value>, defaultValue?: Value): object => ({
  parse: (input: unknown) => orThrow(read(input), input),

  parseOr(input: unknown, ...rest: unknown[]) {
    const result = read(input);
    if (!isRejection(result)) return result;
    const hasFallback = rest.length && !areFromMap(rest[0], rest[1]);
    return hasFallback ? rest[0] : defaultValue;
  },

  safeParse(input: unknown) {
    const result = read(input);
    return isRejection(result) ? createFailure(result, input) : { success: true, data: result };
  },
});
