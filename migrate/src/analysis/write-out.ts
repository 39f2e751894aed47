import ts from 'typescript';
import { insert } from '../edits.js';
import { FORMS, type DeclaredEnum } from '../model.js';
import type { ProjectFile } from '../project/workspace.js';
import { detectStyle, spellValue } from '../style.js';
import { resolveName } from '../symbols.js';
import { isAccess, isConstant, isSlot, keyReadBy, withWrappers } from '../syntax.js';
import { standsAlone } from './assert-type.js';
import { rewriteAt, type Verdict } from './finding.js';

export const WRITTEN_OUT_NOTE =
  'Where its object cannot be relied on, the value of a member is written out, as the compiler did.';

/** Gives all of `colors.Color.Red`, for any name in it. */
export function memberReadAround(
  name: ts.Node,
  checker: ts.TypeChecker,
): ts.AccessExpression | undefined {
  const { parent } = withWrappers(name);
  if (!isAccess(parent) || parent.expression !== withWrappers(name)) return undefined;
  const key = ts.isElementAccessExpression(parent) ? parent.argumentExpression : parent;
  const isMember = (resolveName(key, checker)?.flags ?? 0) & ts.SymbolFlags.EnumMember;
  return isMember ? parent : memberReadAround(parent, checker);
}

/**
 * Turns `Color.Red` into `'red' as typeof Color.Red`, which needs no object at run time. In
 * JavaScript the name goes into a comment. Gives `undefined` unless the use reads a member whose
 * value is known.
 */
export function writeOut(
  use: ts.Node,
  { members }: DeclaredEnum,
  { checker, isTyped, sourceFile }: ProjectFile,
): Verdict | undefined {
  const read = memberReadAround(use, checker);
  const value = read && members.find(({ name }) => name === keyReadBy(read))?.value;
  if (!read || value === undefined || ts.findAncestor(read, ts.isEnumMember)) return undefined;
  const literal = spellValue(value, detectStyle([sourceFile]));
  const isTypeName = /^[\w$.]+$/.test(read.expression.getText()) && !read.questionDotToken;
  // A class refuses an assertion in a computed name.
  const takesType = isTyped && isTypeName && !ts.isComputedPropertyName(read.parent);
  const [before, after] = takesType ? [' as typeof ', ''] : [' /* ', ' */'];
  const [open, close] = standsAlone(read) ? ['', ''] : ['(', ')'];
  const edits = [insert(read.getStart(), open + literal + before), insert(read.end, after + close)];
  // An asserted member does not widen, so a variable that starts as one needs the enum's type.
  const { parent } = read;
  const startsVariable = isSlot(parent) && !parent.type && !isConstant(parent);
  const widening =
    takesType && startsVariable ? [insert(read.end, ` as ${read.expression.getText()}`)] : [];
  const rewrites = [
    rewriteAt(read, edits, { forms: FORMS }),
    rewriteAt(read, widening, { forms: ['mirror', 'object'], namesType: startsVariable }),
  ];
  return { rewrites, warning: WRITTEN_OUT_NOTE };
}
