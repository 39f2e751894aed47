import ts from 'typescript';
import { nativeEntriesOf } from '../../model.js';
import { hasFlag, isBinaryWith, withoutWrappers } from '../../syntax.js';
import type { ObjectUse } from './idiom.js';

// Code drops reverse mappings with a filter that tells numbers from text. Only the expressions
// listed here are recognised as such a filter.

export type Listing = 'keys' | 'values' | 'entries';

type Entry = readonly [key: string, value: unknown];

/** What an expression gives for each property of the native object. */
type Reading = (entry: Entry) => unknown;

/** The names that a filter may read, as the code spells them. */
type Names = ReadonlyMap<string, Reading>;

const ON_NUMBERS = new Map<string, (value: never) => unknown>([
  ['Number', Number],
  ['parseInt', (text) => parseInt(text)],
  ['parseFloat', parseFloat],
  ['isNaN', isNaN],
  ['isFinite', isFinite],
  ['Number.parseInt', (text) => parseInt(text)],
  ['Number.parseFloat', parseFloat],
  ['Number.isNaN', Number.isNaN],
  ['Number.isFinite', Number.isFinite],
  ['Number.isInteger', Number.isInteger],
]);

/** A regular expression that matches nothing but digits, a sign and a point. */
const ON_DIGITS = /^\/((?:\\[dD.]|\[\^?0-9\]|[-^$+*?])+)\/$/;

function globalFunction(
  callee: ts.Expression,
  { file: { checker } }: ObjectUse,
): ((value: never) => unknown) | undefined {
  const name = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  const pattern = ON_DIGITS.exec(name.getText())?.[1];
  if (pattern && callee.getText().endsWith('.test')) return (text) => RegExp(pattern).test(text);
  const home = checker.getSymbolAtLocation(name)?.declarations?.[0]?.getSourceFile();
  return (home?.isDeclarationFile ?? true) ? ON_NUMBERS.get(callee.getText()) : undefined;
}

/** The one operand of a listed expression, and what the expression does with it. */
function operationOf(
  node: ts.Expression,
  use: ObjectUse,
): [ts.Expression, ((value: never) => unknown) | undefined] | undefined {
  if (ts.isPrefixUnaryExpression(node)) {
    if (node.operator === ts.SyntaxKind.PlusToken) return [node.operand, Number];
    if (node.operator === ts.SyntaxKind.ExclamationToken) return [node.operand, (value) => !value];
  }
  if (ts.isCallExpression(node)) {
    const [operand, ...rest] = node.arguments;
    const isPlain = operand && rest.every((radix) => radix.getText() === '10');
    return isPlain ? [operand, globalFunction(node.expression, use)] : undefined;
  }
  if (ts.isElementAccessExpression(node)) {
    const native = new Map(nativeEntriesOf(use.subject));
    const isEnum = withoutWrappers(node.expression).getText() === use.reference.getText();
    return isEnum ? [node.argumentExpression, (key) => native.get(String(key))] : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right } = node;
  if (isBinaryWith(node, '>=') && right.getText() === '0') return [left, (value) => value >= 0];
  const [query, kind] = ts.isTypeOfExpression(left) ? [left, right] : [right, left];
  if (!ts.isTypeOfExpression(query) || !ts.isStringLiteralLike(kind)) return undefined;
  const wantsEqual = isBinaryWith(node, '===', '==');
  return wantsEqual || isBinaryWith(node, '!==', '!=')
    ? [query.expression, (value) => (typeof value === kind.text) === wantsEqual]
    : undefined;
}

function readingOf(expression: ts.Expression, names: Names, use: ObjectUse): Reading | undefined {
  const node = withoutWrappers(expression);
  const named = names.get(node.getText());
  if (named) return named;
  const [operand, operation] = operationOf(node, use) ?? [];
  const inner = operand && operation && readingOf(operand, names, use);
  return inner && ((entry) => operation(inner(entry) as never));
}

/** The item that each list has for a property. `texts` holds the values as text, as in `['0', '1']`. */
const ITEM_OF: Record<Listing | 'texts', Reading> = {
  keys: ([key]) => key,
  values: ([, value]) => value,
  entries: (entry) => entry,
  texts: ([, value]) => String(value),
};

function namesOf(item: ts.BindingName, listing: Listing): Names {
  if (listing !== 'entries') return new Map([[item.getText(), ITEM_OF[listing]]]);
  const [key, value] = ts.isArrayBindingPattern(item)
    ? item.elements.map((element) => element.getText())
    : [0, 1].map((index) => `${item.getText()}[${index}]`);
  return new Map([
    [key ?? '', ITEM_OF.keys],
    [value ?? '', ITEM_OF.values],
  ]);
}

/** A condition on each item of a list. With no `item`, `test` is a function such as `Number.isInteger`. */
export interface Filter {
  readonly listing: Listing;
  readonly test: ts.Expression;
  readonly item?: ts.BindingName;
  /** Whether it keeps the items that fail. */
  readonly isNegated?: boolean;
}

/** Runs a filter on the native object. If only the members remain, it says which list they form. */
export function listKeptBy(filter: Filter, use: ObjectUse): Listing | 'texts' | undefined {
  const { listing, test, item, isNegated = false } = filter;
  const { subject } = use;
  const itemOf = ITEM_OF[listing];
  const bare = item ? undefined : globalFunction(test, use);
  const passes: Reading | undefined = item
    ? readingOf(test, namesOf(item, listing), use)
    : bare && ((entry) => bare(itemOf(entry) as never));
  if (!passes || subject.members.some(({ value }) => value === undefined)) return undefined;
  const entries = Object.entries(Object.fromEntries(nativeEntriesOf(subject)));
  const kept = JSON.stringify(entries.filter((entry) => !passes(entry) === isNegated).map(itemOf));
  const members = subject.members.map(({ name, value }): Entry => [name, value]);
  const lists = Object.keys(ITEM_OF) as (keyof typeof ITEM_OF)[];
  return lists.find((list) => JSON.stringify(members.map(ITEM_OF[list])) === kept);
}

/** Reads a callback that has one parameter and one expression. Any other function is the test itself. */
export function filterOf(
  listing: Listing,
  callback: ts.Expression | ts.FunctionDeclaration,
): Filter | undefined {
  if (!ts.isFunctionLike(callback)) return { listing, test: callback };
  const { parameters, body, asteriskToken } = callback as ts.FunctionLikeDeclaration;
  if (!body || asteriskToken || hasFlag(callback, ts.ModifierFlags.Async)) return undefined;
  const [statement, ...more] = ts.isBlock(body) ? body.statements : [];
  const returned = statement && ts.isReturnStatement(statement) ? statement.expression : undefined;
  const test = ts.isBlock(body) ? returned : body;
  const [parameter] = parameters;
  const isPlain = parameters.length === 1 && more.length === 0;
  return isPlain && test && !parameter!.dotDotDotToken
    ? { listing, test, item: parameter!.name }
    : undefined;
}

/** The condition that is asked first in `a && b && c`. */
export function firstCondition(test: ts.Expression): ts.Expression {
  const node = withoutWrappers(test);
  return isBinaryWith(node, '&&') ? firstCondition((node as ts.BinaryExpression).left) : test;
}

/** `keys` for the object in `Object.keys(Hand)`. */
export const listingCalledOn = (callee: string): Listing | undefined =>
  /^Object\.(keys|values|entries)$/.exec(callee)?.[1] as Listing | undefined;
