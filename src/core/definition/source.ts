import { assignLive, isGetter } from '../base/live-properties';
import type { Options, Row, Source } from '../base/model';
import { refuse } from '../errors/definition-error';
import { readRows } from './rows';

/**
 * What the free functions read under `~standard`. Other copies of this library read it too, in
 * another module format or of another version, so its shape does not change.
 */
export interface Kept {
  /** What an enum was built from. */
  readonly source?: readonly [rows: readonly Row[], options: Options];
  /** Makes the parsers of variants that keep an unknown tag. */
  readonly open?: () => object;
}

/** What one of our enums was built from. */
export function sourceOf(subject: unknown): Source | undefined {
  if (!('~standard' in Object(subject))) return undefined;
  // Read as a record, a small enum would lose each member that is named like a helper.
  const standard =
    (subject as { '~standard'?: Kept })['~standard'] ??
    refuse('This enum is from define-enum/mini: pass defineEnum(E.members).');
  const kept = standard.source;
  return kept && { rows: kept[0], options: kept[1] };
}

/** The rows and options of one of our enums, or of a definition in any other form. */
export const readSource = (subject: unknown): Source =>
  sourceOf(subject) ?? { rows: readRows(subject), options: {}, isList: Array.isArray(subject) };

/** Reads each getter that a lookup names, so that entries, indexes and derived enums all agree. */
export function settleLookups(source: Source): Source {
  const { lookups } = source.options;
  if (!lookups) return source;
  const rows = source.rows.map((row) =>
    lookups.some((name) => isGetter(row, name)) ? assignLive({} as Row, row, lookups) : row,
  );
  return { ...source, rows };
}
