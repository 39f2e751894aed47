import type { StandardIssue } from '../../types/standard';
import type { AnyEnum } from '../core/any-enum';
import { hide } from '../core/hide';
import { isRecord, isText, type Options } from '../core/model';
import { createFail, type EnumParseError } from '../core/parse-error';
import type { Miss } from '../core/parsers';
import { show, showList } from '../core/show';
import type { Payload } from './payload';

export interface Variant {
  readonly tag: string;
  readonly value?: unknown;
}

export interface VariantMiss extends Miss {
  readonly getIssues: () => readonly StandardIssue[];
}

export interface VariantReader {
  /** Whether this reader built it, which proves that its payload was validated. */
  readonly has: (input: unknown) => input is Variant;
  readonly build: (tag: string, value: unknown) => Variant | VariantMiss;
  readonly read: (input: unknown) => Variant | VariantMiss;
}

/** Another library's message, on one line and cut short. */
const clip = (message: string): string =>
  message.slice(0, 160).replace(/[\p{C}\p{Z}]+/gu, ' ') + (message.length > 160 ? '...' : '');

const keysOf = ({ path = [] }: StandardIssue): PropertyKey[] =>
  Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment));

/** The parts of an object, or `undefined` if it is none or cannot be read. */
function takeApart(input: unknown): { tag: unknown; value: unknown; others: string[] } | undefined {
  try {
    if (!isRecord(input)) return undefined;
    const others = Object.keys(input).filter((name) => name !== 'tag' && name !== 'value');
    return { tag: input['tag'], value: input['value'], others };
  } catch {
    return undefined;
  }
}

export function createVariantReader(
  payloads: ReadonlyMap<string, Payload>,
  tags: AnyEnum,
  options: Options,
): VariantReader {
  const built = new WeakSet<object>();
  const has = (input: unknown): input is Variant => built.has(input as object);
  const fail = createFail(options, tags.values);

  /** A miss whose one issue is its error's message. */
  function missAt(path: PropertyKey[], getError: () => EnumParseError): VariantMiss {
    const issuesOf = ({ message }: EnumParseError): StandardIssue[] => [{ message, path }];
    const miss: Miss = () => {
      const error = getError();
      return hide(error, { issues: issuesOf(error) });
    };
    return Object.assign(miss, { getIssues: () => issuesOf(getError()) });
  }

  function badPayload(tag: string, issues: readonly StandardIssue[]): VariantMiss {
    const getIssues = (): StandardIssue[] =>
      Array.from(issues, (issue) => ({
        message: issue.message,
        path: ['value', ...keysOf(issue)],
      }));
    const miss: Miss = (input) => {
      const [first = { message: 'Invalid' }] = issues;
      const path = keysOf(first).map(String).join('.');
      const place = path && ` at ${show(path)}`;
      const more = issues.length > 1 ? ` (and ${issues.length - 1} more)` : '';
      const detail = `a bad value for ${show(tag)}${place}. ${clip(first.message)}${more}`;
      return hide(fail(input, detail), { issues: getIssues() });
    };
    return Object.assign(miss, { getIssues });
  }

  function build(tag: string, value: unknown): Variant | VariantMiss {
    const payload = payloads.get(tag)!;
    const result = payload.validate(value);
    if (result.issues) return badPayload(tag, result.issues);
    const variant = Object.freeze(payload.isEmpty ? { tag } : { tag, value: result.value });
    built.add(variant);
    return variant;
  }

  function read(input: unknown): Variant | VariantMiss {
    if (has(input)) return input;
    const parts = takeApart(input);
    if (!parts) return missAt([], () => fail(input, `${show(input)}; expected { tag, value }.`));
    const { tag, value, others } = parts;
    if (!isText(tag) || !payloads.has(tag))
      return missAt(['tag'], () => tags.safeParse(tag).error!);
    if (others.length) {
      return missAt([], () => fail(input, `${showList(others)}; expected only tag and value.`));
    }
    return build(tag, value);
  }

  return { has, build, read };
}
