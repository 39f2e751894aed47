import type { Present } from '../../types/base/literal';
import type { Expecting, SomeOf } from '../../types/checks/table';
import type {
  Advised,
  CellIsNamed,
  Cells,
  Compute,
  MapOf,
  MapSubject,
  MappedValue,
  MapTable,
  Unnamed,
  Witness,
} from '../../types/features/collections';
import { hide, INSPECT } from '../core/base/hide';
import { checkTable } from '../core/definition/check-keys';
import { requireEnum, type AnyEnum } from '../core/definition/require-enum';
import { refuse } from '../core/errors/definition-error';
import { showList } from '../core/errors/show';
import { readOnlyMap } from './read-only-map';

function readCells({ entries, keys, members }: AnyEnum, table: unknown): unknown[] {
  if (typeof table === 'function') return entries.map((entry) => table(entry.value, entry));
  const rows = Object.entries(members).map(([key, value]) => ({ key, value }));
  checkTable(table, rows, keys);
  return keys.map((key) => table[key]);
}

/**
 * A table with a value for every member, written by key or by a function, and read by member.
 * @example
 * const hex = enumMap(Color, { Red: '#f00', Green: '#0f0' });
 * hex.get(Color.Green); // => '#0f0'
 */
export function enumMap<
  Subject extends Advised<MapSubject, 'Pass an enum, and name its type as enumMap<typeof E, Cell>'>,
  Cell extends Present | 'A cell cannot be undefined: use null' = Present | Unnamed,
  // The default serves a caller who names `Cell`, and stands in until a table's lambdas are read.
  Table extends SomeOf<Cells<Subject, Cell | Present>> | Compute<Subject, Cell | Present> =
    Cells<Subject, Cell> | Compute<Subject, Cell>,
  // Stays `never` only where the caller wrote type arguments.
  Inferred = never,
>(
  subject: Subject & Witness<Inferred> & CellIsNamed<Cell, Inferred>,
  table: MapTable<
    'Write each key by its name, and no value as a key',
    Table,
    Subject,
    Cell,
    Inferred
  >,
): MapOf<Subject, Cell, Expecting<Cell, MappedValue<Table>>, Inferred>;
/* @__NO_SIDE_EFFECTS__ */
export function enumMap(subject: unknown, table: unknown): object {
  const known = requireEnum(subject);
  const cells = readCells(known, table);
  const empty = known.keys.filter((_, ordinal) => cells[ordinal] === undefined);
  if (empty.length) {
    refuse(`The cell of ${showList(empty)} is undefined, where null would do.`);
  }
  const byKey = (): object => Object.fromEntries(known.keys.map((key, at) => [key, cells[at]]));
  const pairs = (): [unknown, unknown][] => known.values.map((member, at) => [member, cells[at]]);
  // These are enumerable, so that a spread of the map can be read too.
  const map = Object.assign(readOnlyMap(pairs()), {
    // For a browser's console, which shows properties and asks nothing.
    cells: Object.freeze(byKey()),
    get: (member: string | number) => cells[known.entryOf(member).ordinal],
    [Symbol.iterator]: () => pairs().values(),
  });
  hide(map, 'toJSON', byKey);
  hide(map, INSPECT, byKey);
  return Object.freeze(map);
}
