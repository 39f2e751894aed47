import ts from 'typescript';
import { replace, textWith, type Edit } from '../edits.js';
import { freeName, namesIn } from '../free-names.js';
import { nativeEntriesOf, type Member } from '../model.js';
import { asOperand, spellValue, type Style } from '../style.js';
import { resolveName } from '../symbols.js';
import { isIdentifierName, keyOf, walk } from '../syntax.js';
import type { Conversion } from './conversion.js';
import { block } from './declaration-layout.js';
import { taggedValueOf } from './rewrite-members.js';

const spellKey = (key: string, style: Style): string =>
  isIdentifierName(key) || /^\d+$/.test(key) ? key : spellValue(key, style);

/** A computed member's expression, with the value of each other member in place of its name. */
function computationOf(
  member: Member,
  valueOf: ReadonlyMap<string, string>,
  checker: ts.TypeChecker,
): string {
  const initializer = member.node.initializer!;
  const edits: Edit[] = [];
  walk(initializer, (node) => {
    const name = ts.isElementAccessExpression(node) ? node.argumentExpression : node;
    const declaration = resolveName(name, checker)?.valueDeclaration;
    const value = declaration && valueOf.get(keyOf(declaration));
    if (value === undefined) return true;
    edits.push(replace(node.getStart(), node.end, asOperand(value)));
    return false;
  });
  return textWith(initializer, edits);
}

/** Each computed value is worked out once, in order, and then stands under its name and as a key. */
function computedObjectOf({ subject, file, style, layout }: Conversion): string {
  const taken = new Set(namesIn(file.sourceFile));
  const valueOf = new Map<string, string>();
  const statements: string[] = [];
  const pairs = subject.members.flatMap((member) => {
    const { name, node, value } = member;
    const text = value === undefined ? freeName('computed', taken) : spellValue(value, style);
    if (value === undefined)
      statements.push(`const ${text} = ${computationOf(member, valueOf, file.checker)}`);
    taken.add(text);
    valueOf.set(keyOf(node), text);
    const forward = `${spellKey(name, style)}: ${text}`;
    return typeof value === 'string' ? forward : [forward, `[${text}]: ${spellValue(name, style)}`];
  });
  const newLine = layout.newLine + layout.step;
  const lines = [...statements, `return {${block(pairs, { ...layout, newLine })}}`];
  return `(() => {${lines.map((line) => newLine + line + style.semicolon).join('')}${layout.newLine}})()`;
}

/** An object of exactly the native shape, reverse mappings and order included, typed by its tag. */
export function nativeObjectOf(conversion: Conversion): string {
  const { subject, tag, style, layout } = conversion;
  // With reverse mappings, the compiler refuses a direct assertion to the tag's type.
  const assertion = `${subject.hasReverseMappings ? ' as unknown' : ''} as typeof ${tag}`;
  const isComputed = subject.members.some(({ value }) => value === undefined);
  if (isComputed) return computedObjectOf(conversion) + assertion;
  const byName = new Map(subject.members.map((member) => [member.name, member]));
  const pairs = nativeEntriesOf(subject).map(([key, value]) => {
    const member = byName.get(key);
    return `${spellKey(key, style)}: ${member ? taggedValueOf(member, subject, style) : spellValue(value, style)}`;
  });
  return `{${block(pairs, layout)}}${assertion}`;
}
