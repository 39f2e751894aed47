import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { nativeEntriesOf } from '../../model.js';
import { resolveName } from '../../symbols.js';
import { contains, walk } from '../../syntax.js';
import type { ObjectUse } from './idiom.js';

// A filter for reverse mappings has many spellings. Running it on the native object tells exactly what it keeps.

export type Listing = 'keys' | 'values' | 'entries';

const PURE_GLOBALS = /^(Number|String|Boolean|isNaN|isFinite|parseInt|parseFloat|undefined|NaN)$/;
const TIME_LIMIT_IN_MILLISECONDS = 1000;

/** Whether code reads nothing but `own` names, the enum and pure globals, so that it can run alone. */
function isSelfContained(code: ts.Node, own: ts.Node, { reference, file }: ObjectUse): boolean {
  let isContained = true;
  walk(code, (node) => {
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.ImportKeyword)
      isContained = false;
    if (!ts.isIdentifier(node)) return !ts.isTypeNode(node);
    if (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) return false;
    const declaration = resolveName(node, file.checker)?.declarations?.[0];
    const isGlobal =
      PURE_GLOBALS.test(node.text) && (declaration?.getSourceFile().isDeclarationFile ?? true);
    isContained &&=
      isGlobal ||
      node.text === reference.getText() ||
      (!!declaration && contains(own, declaration));
    return false;
  });
  return isContained;
}

export interface Filter {
  readonly listing: Listing;
  /** The code that decides, and the node that declares its parameters. */
  readonly code: ts.Node;
  readonly scope: ts.Node;
  /** That code as a function. */
  readonly predicate: string;
}

/** What a filter keeps of the native object, as JSON, or `undefined` if it cannot be run alone. */
export function runFilter(
  { listing, code, scope, predicate }: Filter,
  use: ObjectUse,
): string | undefined {
  const { subject, reference } = use;
  const isConstant = subject.members.every(({ value }) => value !== undefined);
  if (!isConstant || !isSelfContained(code, scope, use)) return undefined;
  const name = ts.isIdentifier(reference) ? reference.text : 'subject';
  const program = `
    const ${name} = Object.freeze(Object.fromEntries(${JSON.stringify(nativeEntriesOf(subject))}));
    JSON.stringify(Object.${listing}(${name}).filter(${predicate}));`;
  try {
    const script = ts.transpile(program, { target: ts.ScriptTarget.ES2022 });
    return runInNewContext(script, undefined, { timeout: TIME_LIMIT_IN_MILLISECONDS });
  } catch {
    // Then it is no filter that this knows, and the enum is left for its reverse mappings.
    return undefined;
  }
}

/** Which list of the members alone this is, if any. */
export function listingOf(
  kept: string | undefined,
  { subject: { members } }: ObjectUse,
): Listing | 'texts' | undefined {
  const lists = {
    keys: members.map(({ name }) => name),
    values: members.map(({ value }) => value),
    entries: members.map(({ name, value }) => [name, value]),
    texts: members.map(({ value }) => String(value)),
  };
  return (Object.keys(lists) as (keyof typeof lists)[]).find(
    (name) => JSON.stringify(lists[name]) === kept,
  );
}

/** `keys` for the object in `Object.keys(Hand)`. */
export const listingCalledOn = (callee: string): Listing | undefined =>
  /^Object\.(keys|values|entries)$/.exec(callee)?.[1] as Listing | undefined;
