import ts from 'typescript';
import { insert, type Edit } from '../edits.js';
import type { Adjustment, DeclaredEnum, Rewrite } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { hasFlag, isBinaryWith, isConstant, isSlot, placeAt, type Slot } from '../syntax.js';
import { assertType } from './assert-type.js';
import { isRecordedInMetadata } from './decorator-metadata.js';
import { isMemberType } from './enum-index.js';
import { rewriteAt } from './finding.js';
import type { ObjectUse } from './idioms/idiom.js';

// A native member widens to its enum wherever a type is inferred, and a plain one stays a literal.
// Each function here writes the native type out at one kind of place.

type Setting = Pick<ObjectUse, 'subject' | 'file'>;

const LONGEST_TYPE = 60;
const SPELLING = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;

/** Whether a type is the whole enum, or a union, array or other generic type of it. */
function holdsWholeEnum(type: ts.Type, subject: DeclaredEnum, depth = 2): boolean {
  const parts = type.isUnion() ? type.types : [type];
  const members = parts.filter((part) => isMemberType(part, subject));
  if (members.length === new Set(subject.members.map(({ value }) => value)).size) return true;
  const inner =
    depth === 0 ? [] : parts.flatMap((part) => (part as ts.TypeReference).typeArguments ?? []);
  return inner.some((part) => holdsWholeEnum(part, subject, depth - 1));
}

/** The types as source text. Gives nothing unless one holds the whole enum and the text is short and plain. */
function spell(
  types: readonly ts.Type[],
  place: ts.Node,
  { subject, file }: Setting,
): string | undefined {
  if (!types.some((type) => holdsWholeEnum(type, subject))) return undefined;
  const text = types.map((type) => file.checker.typeToString(type, place, SPELLING)).join(', ');
  return text.length <= LONGEST_TYPE && !/[{("]|\b(any|unknown|never)\b/.test(text)
    ? text
    : undefined;
}

/** Goes outwards through parentheses, `?:`, `??`, `||` and, if asked, array literals. */
function valueAround(node: ts.Node, entersLists: boolean): ts.Node {
  const { parent } = node;
  const passesItOn =
    ts.isParenthesizedExpression(parent) ||
    (entersLists && ts.isArrayLiteralExpression(parent)) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    isBinaryWith(parent, '??', '||');
  return passesItOn ? valueAround(parent, entersLists) : node;
}

/** The declaration whose type is inferred from a value. */
function holderOf(value: ts.Node): Slot | undefined {
  const { parent } = value;
  return isSlot(parent) && !parent.type && parent.initializer === value ? parent : undefined;
}

function callTaking(value: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = value;
  return ts.isCallOrNewExpression(parent) && !parent.typeArguments && parent.expression !== value
    ? parent
    : undefined;
}

type Widening = (member: ts.Node, use: Setting) => Edit[] | undefined;

/** `let state: State = State.Idle`. */
const annotation: Widening = (member, use) => {
  const holder = holderOf(valueAround(member, true));
  if (!holder || !ts.isMemberName(holder.name)) return undefined;
  // A callback's parameter has its type from the caller.
  const callback = ts.isParameter(holder) && ts.isExpression(holder.parent) && holder.parent;
  if (callback && use.file.checker.getContextualType(callback)) return undefined;
  const type = spell([use.file.checker.getTypeAtLocation(holder.name)], holder, use);
  // An annotation would change what decorator metadata records.
  if (type && isRecordedInMetadata(holder.name, use.file.options))
    return assertType(holder.initializer!, type);
  const mark = ts.isPropertyDeclaration(holder) ? holder.questionToken : undefined;
  return type ? [insert((mark ?? holder.name).end, `: ${type}`)] : undefined;
};

/** The type arguments that the compiler infers for a call. */
function inferredBy(call: ts.Node | undefined, checker: ts.TypeChecker): readonly ts.Type[] {
  const isInferring = call && ts.isCallOrNewExpression(call) && !call.typeArguments;
  const signature = isInferring && checker.getResolvedSignature(call);
  return (signature && checker.getTypeArgumentsForResolvedSignature(signature)) || [];
}

/** `ref<State>(State.Idle)`. */
const typeArguments: Widening = (member, use) => {
  const call = callTaking(valueAround(member, true));
  const types = call && spell(inferredBy(call, use.file.checker), call, use);
  return call && types ? [insert(call.arguments!.pos - 1, `<${types}>`)] : undefined;
};

/** `function first(): State`. */
const returnType: Widening = (member, use) => {
  const { checker } = use.file;
  const { parent } = valueAround(member, true);
  const owner = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
  if (!owner || !ts.isFunctionLike(owner) || owner.type) return undefined;
  if (owner.name && isRecordedInMetadata(owner.name, use.file.options)) return undefined;
  const closing = owner.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  const signature = checker.getSignatureFromDeclaration(owner);
  const type = signature && spell([signature.getReturnType()], owner, use);
  return closing && type ? [insert(closing.end, `: ${type}`)] : undefined;
};

/** `{ state: State.Idle as State }`. */
const propertyAssertion: Widening = (member, use) => {
  const value = valueAround(member, true);
  const { parent } = value;
  if (!ts.isPropertyAssignment(parent) || ts.isComputedPropertyName(parent.name)) return undefined;
  const { checker } = use.file;
  const property = checker.getTypeAtLocation(parent.parent).getProperty(parent.name.text);
  // In `reactive({ … })` the literal has been checked again, against the type that was inferred from it.
  const isInferring = !!inferredBy(ts.findAncestor(parent, ts.isCallOrNewExpression), checker)[0];
  const inferred = isInferring && checker.getContextualType(parent.initializer);
  const type = [property && checker.getTypeOfSymbol(property), inferred]
    .map((each) => each && spell([each], parent, use))
    .find(Boolean);
  return type ? assertType(value, type) : undefined;
};

/** `([State.A, State.B] as State[]).indexOf(state)`. */
const listAssertion: Widening = (member, use) => {
  const list = valueAround(member, false).parent;
  if (!ts.isArrayLiteralExpression(list)) return undefined;
  const type = spell([use.file.checker.getTypeAtLocation(list)], list, use);
  return type ? assertType(list, type) : undefined;
};

const WIDENINGS = [annotation, typeArguments, returnType, propertyAssertion, listAssertion];

/**
 * The edit that an adjustment makes, if one is needed. It asks the checker for types, so it is
 * worked out as late as possible.
 */
export function rewriteFor(
  { kind, node }: Adjustment,
  subject: DeclaredEnum,
  { fileOf }: Workspace,
): Rewrite | undefined {
  const file = fileOf(node);
  const lookupType = file.options.noUncheckedIndexedAccess ? 'string | undefined' : 'string';
  if (kind === 'reverse lookup') return rewriteAt(node, assertType(node, lookupType));
  for (const widening of WIDENINGS) {
    const edits = widening(node, { subject, file });
    if (!edits) continue;
    const at = placeAt(file.sourceFile, edits[0]!.start);
    return { ...rewriteAt(node, edits, { forms: ['plain'], namesType: true }), at };
  }
  return undefined;
}

/**
 * Whether a member is the initial value of a variable, or of a box such as `ref(…)`, that will hold
 * other members later.
 */
function startsState(member: ts.Node): boolean {
  const holder = holderOf(valueAround(member, false));
  if (holder) return !isConstant(holder) && !hasFlag(holder, ts.ModifierFlags.Readonly);
  const call = callTaking(valueAround(member, true));
  return !!call && !!holderOf(call);
}

/** How to keep the native type where a member is used, if that place infers one from it. */
export function wideningOf(member: ts.Node, use: Setting): Adjustment | undefined {
  if (!use.file.isTyped || use.subject.members.length < 2) return undefined;
  return { kind: 'member', node: member, isEager: startsState(member) };
}
