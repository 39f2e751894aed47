import { assignLive, isGetter } from '../base/live-properties';
import type { Options, Row, Source } from '../base/model';
import { readRows } from './rows';

/**
 * A source as an enum keeps it, at `~standard.source`. Other copies of this library read it there,
 * in another module format or of another version, so its shape does not change.
 */
export type KeptSource = readonly [rows: readonly Row[], options: Options];

export const keepSource = ({ rows, options }: Source): KeptSource => [rows, options];

/** What one of our enums was built from. */
export function sourceOf(subject: unknown): Source | undefined {
  const kept = (subject as { '~standard'?: { source?: KeptSource } } | null)?.['~standard']?.source;
  if (!kept) return undefined;
  const [rows, options] = kept;
  return { rows, options };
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
