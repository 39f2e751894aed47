import ts from 'typescript';
import type { Place } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import { isBinaryWith, keyReadFrom, withWrappers } from '../../syntax.js';
import { callbackOn, isBinding, takesByName } from '../escapes/bindings.js';
import { AWAITED, INSTANCE, SOMEWHERE, type Holding } from '../escapes/holding.js';
import { isMockingCall } from '../escapes/mock-calls.js';
import { STAYS, type Verdict } from '../finding.js';
import { calleeOn, isStringified } from '../idioms/idiom.js';
import { readsNoHelper } from '../idioms/member-access.js';
import { mutation } from '../idioms/mutation.js';
import type { Mention } from './mentions.js';

/** Whether a place is safe for a value that has an enum inside. */
type Position = (value: ts.Node, holding: Holding) => boolean;

/** The positions that the tracer follows. The enum is then judged where it is used. */
const isFollowed: Position = (value, { path: [step, next] }) => {
  const { parent } = value;
  if (ts.isExportAssignment(parent)) return true;
  if (isBinding(parent)) return true;
  if (ts.isVariableDeclaration(parent))
    return !ts.isIdentifier(parent.name) && takesByName(parent, step);
  if (step === AWAITED) {
    const callback = callbackOn(value);
    const [first] = callback?.parameters ?? [];
    return ts.isAwaitExpression(parent) || (first ? takesByName(first, next) : !!callback);
  }
  const isBase = ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent);
  const key = keyReadFrom(value);
  // `constructor`, `valueOf` and `prototype` can lead back to the enum by routes that we do not
  // trace.
  return isBase || (key !== undefined && key !== 'prototype' && !(key in Object.prototype));
};

/** `enums[name].Red` gives the same result as before, whichever export `name` picks. */
const isReadThrough: Position = (value, { subject, path }) => {
  const { parent } = value;
  const isIndexed = ts.isElementAccessExpression(parent) && parent.expression === value;
  const use = { subject, reference: parent, object: withWrappers(parent) };
  return isIndexed && path.length === 1 && !subject.isConst && !mutation(use) && readsNoHelper(use);
};

/** Calling it is safe. The instance that `new` gives is traced in turn. */
const isCalled: Position = (value, { path: [step] }) => {
  const { parent } = value;
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent))
    return step !== INSTANCE;
  return ts.isCallOrNewExpression(parent) && parent.expression === value;
};

/**
 * In `this.update.bind(this)`, the value becomes the `this` of its own method, and we trace that.
 */
const isBoundToItself: Position = (value) => {
  const [owner, , method, ...more] = calleeOn(value).split('.');
  return owner === value.getText() && method === 'bind' && more.length === 0;
};

const isNotLookedInto: Position = ({ parent }) =>
  ts.isExpressionStatement(parent) ||
  ts.isVoidExpression(parent) ||
  ts.isTypeOfExpression(parent) ||
  isBinaryWith(parent, 'instanceof', '===', '!==');

/**
 * Listing a holder's keys is safe, except with a const enum, which becomes a new key of its module
 * once it is converted.
 */
const isAskedForKeys: Position = (value, { subject }) =>
  !subject.isConst &&
  (calleeOn(value) === 'Object.keys' ||
    ts.isForInStatement(value.parent) ||
    isBinaryWith(value.parent, 'in'));

/** The JSON of a string enum stays as it was. */
const isSameAsJson: Position = (value, { subject }) =>
  !subject.isConst && !subject.hasReverseMappings && isStringified(value);

/** `spyOn(api, 'get')` takes one property, and a mock's factory gives the module back to its importers. */
const isTestDouble: Position = (value, { path: [step] }) => {
  const { parent } = value;
  if (ts.isSpreadAssignment(parent)) return !!ts.findAncestor(parent, isMockingCall);
  const key = /(^|\.)spyOn$/.test(calleeOn(value)) && (parent as ts.CallExpression).arguments[1];
  return !!key && ts.isStringLiteralLike(key) && key.text !== step;
};

const SAFE_POSITIONS = [
  isFollowed,
  isReadThrough,
  isCalled,
  isBoundToItself,
  isNotLookedInto,
  isAskedForKeys,
  isSameAsJson,
  isTestDouble,
];

const NEW_PROPERTY_NOTE =
  'Its module is handed on whole. Code that lists that module now finds the enum among its exports, where the compiler may have left it out.';

/** The verdict on an enum whose holder goes where it cannot be followed. */
export function escapeAt(at: Place, { subject, isAliased, isGuess }: Holding): Verdict {
  if (isGuess) return STAYS;
  // A string enum's alias is given `.members`, which has the native shape.
  if (isAliased && !subject.hasReverseMappings) return { trait: 'handed on as .members' };
  return {
    unchecked: obstacles.holderHandedOn(subject, isAliased ? 'object' : 'module')(at),
    warning: subject.isConst ? NEW_PROPERTY_NOTE : undefined,
  };
}

/** Judges a module, a namespace, a class, an instance or a promise that has an enum inside. */
export function classifyHolder(holding: Mention, at: Place): Verdict {
  const { object: value } = holding;
  if (holding.path[0] !== SOMEWHERE && SAFE_POSITIONS.some((isSafe) => isSafe(value, holding)))
    return STAYS;
  const verdict = escapeAt(at, holding);
  const showsNumbers = holding.subject.hasReverseMappings && !holding.doubt && isStringified(value);
  return showsNumbers
    ? { obstacle: obstacles.holderStringified(at), warning: verdict.warning }
    : verdict;
}
