import type { StandardIssue } from '../../types/base/standard';
import { isObject } from '../core/base/kinds';
import type { Owner } from '../core/errors/miss';
import { show } from '../core/errors/show';
import type { Rejection } from '../core/lookup/reader';
import type { Refusal } from './validate';

const LONGEST_QUOTE = 160;

/** Another library's message, on one line and cut short. */
function quote(message: string): string {
  const start = message.slice(0, LONGEST_QUOTE).replace(/[\p{C}\p{Z}\p{DI}]+/gu, ' ');
  return message.length > LONGEST_QUOTE ? `${start}...` : start;
}

const keysOf = ({ path = [] }: StandardIssue): PropertyKey[] =>
  Array.from(path, (segment) => (segment && typeof segment === 'object' ? segment.key : segment));

/** Whatever the types say, valibot puts a `Map`'s key in a path, and that may be any value. */
const showKey = (key: unknown): string => (isObject(key) ? show(key) : String(key));

/** The first issue, with where it is and how many follow. */
function summarise(tag: string, issues: readonly StandardIssue[]): string {
  const [first = { message: 'Invalid' }] = issues;
  const path = keysOf(first).map(showKey).join('.');
  const place = path && ` at ${show(path)}`;
  const more = issues.length > 1 ? ` (and ${issues.length - 1} more)` : '';
  return `a bad value for ${show(tag)}${place}. ${quote(first.message)}${more}`;
}

export const payloadRejection =
  (owner: Owner, tag: string, refusal: Refusal): Rejection =>
  (received) => ({
    owner,
    received,
    account: summarise(tag, refusal.issues),
    cause: refusal.cause,
    faults: (customMessage, message) =>
      Array.from(refusal.issues, (issue) => ({
        message: customMessage ?? issue.message ?? message,
        path: ['value', ...keysOf(issue)],
      })),
  });
