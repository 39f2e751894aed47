import { createIndex, only, type Lookup } from './lookup';
import { isText, type Options, type Primitive, type Spelling } from './model';
import type { EnumParseError, Fail } from './parse-error';
import { show, showList } from './show';
import { fold, TOLERANCES } from './tolerance';

/** The error for a miss, with its likely cause. `shown` stands for the input in the message. */
export type Explain = (input: unknown, shown?: string) => EnumParseError;

/**
 * The text, then the text without each one of its letters. Two texts have one of these in common
 * when a letter was added, dropped, changed or moved, so no search over the members is needed.
 * A text of under three letters is near too much to have any.
 */
const slipsOf = (spelling: unknown): string[] => {
  const text = fold(`${spelling}`.slice(0, 80), {
    ignoreCase: true,
    ignoreSeparators: true,
  }) as string;
  const letters = text[2] ? [...text] : [];
  return [text, ...letters.map((_, at) => text.slice(0, at) + text.slice(at + 1))];
};

/** Its work grows with the enum, so it is called once, for the first error. */
export const createExplain = (
  values: readonly Primitive[],
  spellings: readonly Spelling[],
  lookup: Lookup,
  lookupWith: (options: Options) => Lookup,
  options: Options,
  fail: Fail,
): Explain => {
  const widened = TOLERANCES.map((option) => lookupWith({ ...options, [option]: true }));
  const findNear = createIndex(
    spellings.flatMap(([spelling, entry]) =>
      slipsOf(spelling).map((slip): Spelling => [slip, entry]),
    ),
  );

  return (input, shown = show(input)) => {
    const candidates = isText(input) ? [lookup(input), ...slipsOf(input).map(findNear)] : [];
    const meant = [...new Set(candidates.find((near) => near?.[0])?.map((entry) => entry.value))];
    const option = !lookup(input)[0] && TOLERANCES.find((_, at) => only(widened[at]!(input)));
    return fail(
      input,
      `${shown}; expected ${showList(values)}.${option ? ` Option ${option} would accept it.` : ''}${meant.length ? ` Did you mean ${showList(meant)}?` : ''}`,
      meant.length > 1 ? undefined : meant[0],
    );
  };
};
