import type { Empty } from '../../types/base/literal';
import type { CheckedDefinition } from '../../types/checks/definition';
import type { CheckedOptions } from '../../types/checks/options';
import type { SomeOf } from '../../types/checks/table';
import type { EnumOptions } from '../../types/definition/options';
import type { DefinitionOf } from '../../types/definition/source';
import type { Enum } from '../../types/enum/enum';
import type {
  AnyRows,
  CheckedRows,
  PropsOptions,
  RowsFor,
  WithProps,
} from '../../types/features/with-props';
import { isRecord } from '../core/base/kinds';
import { assignLive } from '../core/base/live-properties';
import type { Row } from '../core/base/model';
import { buildEnum } from '../core/build-enum';
import { checkTable } from '../core/definition/check-keys';
import { ENUM_OPTIONS, readOptions } from '../core/definition/options';
import { readSource } from '../core/definition/source';
import { refuse } from '../core/errors/definition-error';
import { show, showArgument } from '../core/errors/show';

function addProperties(row: Row, added: unknown): Row {
  if (!isRecord(added)) {
    refuse(`The row ${show(row.key)} must be a plain object, but got ${showArgument(added)}.`);
  }
  const taken = Object.keys(added).find((name) => name === 'ordinal' || Object.hasOwn(row, name));
  if (taken !== undefined) {
    refuse(`${show(row.key)} already has the property ${show(taken)}: choose another name.`);
  }
  return assignLive(assignLive({} as Row, row), added);
}

/**
 * An enum, native or ours, with properties added to every member and lookups on them.
 * @example
 * const Ink = withProps(Color, { Red: { code: 1 }, Green: { code: 2 } }, { lookups: ['code'] });
 * Ink.byCode(2); // => 'Green'
 */
export function withProps<
  const Given extends object,
  const Rows extends SomeOf<RowsFor<DefinitionOf<Given>>> | AnyRows = RowsFor<DefinitionOf<Given>>,
  const Options extends EnumOptions<WithProps<DefinitionOf<Given>, Rows>> = Empty,
  AllowDuplicates extends boolean | undefined = false,
>(
  subject: CheckedDefinition<Given, AllowDuplicates>,
  rows: CheckedRows<DefinitionOf<Given>, Rows>,
  options?: CheckedOptions<WithProps<DefinitionOf<Given>, Rows>, Options, AllowDuplicates, Given>,
): Enum<WithProps<DefinitionOf<Given>, Rows>, PropsOptions<Given, Options>>;
/* @__NO_SIDE_EFFECTS__ */
export function withProps(subject: unknown, table: unknown, given?: unknown): object {
  const source = readSource(subject);
  const { rows, options: inherited } = source;
  const options = readOptions(given, ENUM_OPTIONS);
  checkTable(table, rows);
  const lookups = [...new Set([...(inherited.lookups ?? []), ...(options.lookups ?? [])])];
  return buildEnum({
    ...source,
    rows: rows.map((row) => addProperties(row, table[row.key])),
    options: { ...inherited, ...options, lookups },
  });
}
