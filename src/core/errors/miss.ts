import type { StandardIssue } from '../../../types/base/standard';
import { hide } from '../base/hide';
import { isText } from '../base/kinds';
import type { Options, Primitive } from '../base/model';
import { EnumParseError } from './parse-error';
import { abridge, show } from './show';

/** The enum, flags or variants that turned an input down, as far as errors need to know them. */
export interface Owner {
  readonly name: string | undefined;
  readonly expected: readonly Primitive[];
  readonly message: Options['message'];
}

export const ownerOf = (options: Options, expected: readonly Primitive[]): Owner => ({
  name: options.name ?? options.brand,
  expected,
  message: options.message,
});

/** Why an input was turned down, as plain data. Its text, issues and error are made from this. */
export interface Miss {
  readonly owner: Owner;
  readonly received: unknown;
  /** What came and why it failed. It continues the sentence "Invalid Color: got …". */
  readonly account: string;
  /** What the programmer could change. An error says it after the account, and an issue never. */
  readonly advise?: ((received: unknown) => string) | undefined;
  /** The sentence that suggests the nearest members. It comes last. */
  readonly question?: string;
  /** The nearest member. */
  readonly suggestion?: Primitive | undefined;
  /** What somebody else's code threw, if that is the reason. */
  readonly cause?: unknown;
  /** The issues of an input that has parts, each with its path, given the miss's own messages. */
  readonly faults?: (customMessage: string | undefined, message: string) => StandardIssue[];
}

/** The usual miss: the input as it came, and a reason such as "expected a list". */
export const missOf = (owner: Owner, received: unknown, reason: string): Miss => ({
  owner,
  received,
  account: `${show(received)}; ${reason}.`,
});

/** The text that the `message` option gives, if there is one. */
function customMessageOf({ owner, received, suggestion }: Miss): string | undefined {
  const { name: enumName, expected, message } = owner;
  return isText(message) ? message : message?.({ enumName, received, expected, suggestion });
}

const defaultMessageOf = ({ owner: { name }, account, question = '' }: Miss, advice = ''): string =>
  `Invalid ${name ? abridge(name) : 'value'}: got ${account}${advice}${question}`;

/** The miss as Standard Schema issues, which need no `Error` and so no stack trace. */
export function issuesOf(miss: Miss, customMessage = customMessageOf(miss)): StandardIssue[] {
  const message = customMessage ?? defaultMessageOf(miss);
  return miss.faults?.(customMessage, message) ?? [{ message }];
}

export function errorOf(
  miss: Miss,
  createError = (message: string) => new EnumParseError(message),
): EnumParseError {
  const { owner, received, suggestion, cause, faults } = miss;
  const customMessage = customMessageOf(miss);
  const error = createError(customMessage ?? defaultMessageOf(miss, miss.advise?.(received)));
  // Hidden, so that loggers see neither a huge input nor a huge enum.
  hide(error, 'enumName', owner.name);
  hide(error, 'received', received);
  hide(error, 'expected', owner.expected);
  hide(error, 'suggestion', suggestion);
  if (cause !== undefined) hide(error, 'cause', cause);
  if (faults) hide(error, 'issues', issuesOf(miss, customMessage));
  return error;
}
