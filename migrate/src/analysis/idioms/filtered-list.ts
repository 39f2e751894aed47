import ts from 'typescript';
import { resolveName } from '../../symbols.js';
import { isAmbient, isConstant, isSlot, lastNameOf } from '../../syntax.js';
import { isMemberType } from '../enum-index.js';
import { rewriting, STAYS } from '../finding.js';
import {
  calleeOn,
  isPlainType,
  listMadeOf,
  methodCallOn,
  type Idiom,
  type ObjectUse,
} from './idiom.js';
import { replaceKeepingComments } from './keep-comments.js';
import {
  filterOf,
  firstCondition,
  listingCalledOn,
  listKeptBy,
  type Listing,
} from './number-filter.js';
import { isOnlyRead } from './string-values.js';
import { asMembers } from './whole-object.js';

/** What the items of a list are typed as. */
function itemTypeOf(
  list: ts.Node,
  { subject, file: { checker } }: ObjectUse,
): 'members' | 'names' | 'text' | 'other' {
  const item = checker.getTypeAtLocation(list).getNumberIndexType();
  const alternatives = item?.isUnion() ? item.types : item ? [item] : [];
  if (item && alternatives.every((type) => isMemberType(type, subject))) return 'members';
  if (item && alternatives.every((type) => type.isStringLiteral())) return 'names';
  return item && item.flags & ts.TypeFlags.String ? 'text' : 'other';
}

/** The call, together with an assertion after it if the replacement has that type anyway. */
function withNeedlessAssertion(call: ts.Node, kept: Listing, use: ObjectUse): ts.Node {
  const { parent } = call;
  if (!ts.isAsExpression(parent) || !isPlainType(parent.type, use)) return call;
  const needless = { keys: ['names', 'text'], values: ['members'], entries: [] as string[] }[kept];
  const isNamesOfDuplicates = kept === 'keys' && use.subject.sharesValues;
  if (isNamesOfDuplicates || !needless.includes(itemTypeOf(parent, use))) return call;
  return ts.isParenthesizedExpression(parent.parent) ? parent.parent : parent;
}

const TO_NUMBER = /^(Number|\(?(\w+)\)?=>(\+\2|Number\(\2\)|parseFloat\(\2\)))$/;

function mappedToNumbers(list: ts.Node): ts.Node | undefined {
  const call = methodCallOn(list, 'map');
  return TO_NUMBER.test(call?.arguments[0]?.getText().replace(/\s/g, '') ?? '') ? call : undefined;
}

function spell(kept: Listing, replaced: ts.Node, use: ObjectUse): string {
  const name = use.reference.getText();
  const copyOf = (list: string): string =>
    isOnlyRead(replaced, use.file.checker) || lastNameOf(replaced.parent)?.text === 'length'
      ? list
      : `[...${list}]`;
  // `keys` and `values` list a shared value once.
  const isDistinct = !use.subject.sharesValues;
  switch (kept) {
    case 'keys':
      return isDistinct && itemTypeOf(replaced, use) === 'names'
        ? copyOf(`${name}.keys`)
        : `Object.keys(${name})`;
    case 'values':
      return isDistinct ? copyOf(`${name}.values`) : `Object.values(${name}.members)`;
    case 'entries':
      return `Object.entries(${name}.members)`;
  }
}

/** The function that a name always stands for, if the project declares it. */
function guardNamedBy(
  name: ts.Expression,
  { file }: ObjectUse,
): ts.Expression | ts.FunctionDeclaration | undefined {
  const origin = ts.isIdentifier(name) && resolveName(name, file.checker)?.valueDeclaration;
  if (!origin || isAmbient(origin)) return undefined;
  if (ts.isFunctionDeclaration(origin)) return origin;
  return isSlot(origin) && isConstant(origin) ? origin.initializer : undefined;
}

/** `Object.keys(Hand).filter((key) => isNaN(Number(key)))`, and other filters that drop the reverse mappings. */
export const filteredList: Idiom = (use) => {
  const listing = listingCalledOn(calleeOn(use.object));
  const call = listing && use.subject.hasReverseMappings && methodCallOn(listMadeOf(use), 'filter');
  const [code, ...rest] = call ? call.arguments : [];
  const guard = code && guardNamedBy(code, use);
  const filter = listing && code && rest.length === 0 && filterOf(listing, guard ?? code);
  if (!call || !filter) return undefined;
  const test = firstCondition(filter.test);
  const listed = listKeptBy({ ...filter, test }, use);
  // With further conditions, or a guard that would be left unused, the filter stays.
  if (guard || test !== filter.test) {
    if (listed !== listing) return undefined;
    return listing === 'keys' ? STAYS : asMembers(use.reference);
  }
  // A list of the numbers as text is rewritten only where the code turns them back into numbers.
  const [kept, list] =
    listed === 'texts' ? (['values', mappedToNumbers(call)] as const) : [listed, call];
  if (!kept || !list) return undefined;

  const replaced = withNeedlessAssertion(list, kept, use);
  const edit = replaceKeepingComments(replaced, spell(kept, replaced, use));
  return { ...rewriting(call, [edit]), covers: replaced };
};
