import type { CheckedDefinition } from '../../types/definition-check';
import type { Enum } from '../../types/enum';
import type { Empty } from '../../types/literal';
import type { EnumOptions } from '../../types/options';
import type { CheckedOptions } from '../../types/options-check';
import type { DefinitionOf } from '../../types/source';
import type { CheckedRows, PropsOptions, RowsFor, WithProps } from '../../types/with-props';
import { readSource } from '../core/any-enum';
import { buildEnum } from '../core/build-enum';
import { checkTable } from '../core/check-keys';
import { refuse } from '../core/definition-error';
import { isRecord, type Member, type Options } from '../core/model';

function addProperties(member: Member, row: unknown): Member {
  if (!isRecord(row)) refuse('Row is not a record', member.key);
  const taken = Object.keys(row).find((name) => name === 'ordinal' || Object.hasOwn(member, name));
  if (taken !== undefined) refuse('Member already has the property', member.key, taken);
  return { ...member, ...row };
}

/**
 * An enum, native or ours, with properties added to every member and lookups on them.
 * @example
 * const Ink = withProps(Color, { Red: { code: 1 }, Green: { code: 2 } }, { lookups: ['code'] });
 * Ink.byCode(2); // => 'Green'
 */
export function withProps<
  const Given extends object,
  const Rows extends Partial<RowsFor<DefinitionOf<Given>>> = RowsFor<DefinitionOf<Given>>,
  const Options extends EnumOptions<WithProps<DefinitionOf<Given>, Rows>> = Empty,
  AllowDuplicates extends boolean | undefined = false,
>(
  subject: CheckedDefinition<Given, AllowDuplicates>,
  rows: CheckedRows<DefinitionOf<Given>, Rows>,
  options?: CheckedOptions<WithProps<DefinitionOf<Given>, Rows>, Options, AllowDuplicates>,
): Enum<WithProps<DefinitionOf<Given>, Rows>, PropsOptions<Given, Options>>;
/* @__NO_SIDE_EFFECTS__ */
export function withProps(subject: unknown, rows: unknown, given?: unknown): object {
  const options = given as Options | undefined;
  const [members, inherited] = readSource(subject);
  checkTable(
    rows,
    members.map(({ key }) => key),
  );
  return buildEnum(
    members.map((member) => addProperties(member, rows[member.key])),
    {
      ...inherited,
      ...options,
      lookups: [...new Set([...(inherited.lookups ?? []), ...(options?.lookups ?? [])])],
    },
  );
}
