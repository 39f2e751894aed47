import ts from 'typescript';
import { insert, type Edit } from '../edits.js';
import type { Adjustment, DeclaredEnum, Rewrite } from '../model.js';
import { placeAt } from '../syntax.js';
import { assertType } from './assert-type.js';
import { isRecordedInMetadata } from './decorator-metadata.js';
import { rewriteAt } from './finding.js';
import type { ObjectUse } from './idioms/idiom.js';
import { isMemberType } from './idioms/key-kind.js';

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

/** The types as code at a place, if one holds the whole enum and a person would write them all out. */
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

/** The outermost expression whose type a node's is part of, without leaving lists and choices. */
function valueAround(node: ts.Node, entersLists: boolean): ts.Node {
  const { parent } = node;
  const passesItOn =
    ts.isParenthesizedExpression(parent) ||
    (entersLists && ts.isArrayLiteralExpression(parent)) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) && /^(\?\?|\|\|)$/.test(parent.operatorToken.getText()));
  return passesItOn ? valueAround(parent, entersLists) : node;
}

type Holder = ts.VariableDeclaration | ts.PropertyDeclaration | ts.ParameterDeclaration;

/** The declaration whose type is inferred from a value. */
function holderOf(value: ts.Node): Holder | undefined {
  const { parent } = value;
  const isHolder =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent);
  return isHolder && !parent.type && parent.initializer === value ? parent : undefined;
}

function callTaking(value: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = value;
  const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isCall && !parent.typeArguments && parent.expression !== value ? parent : undefined;
}

const isRecorded = (name: ts.Node, { file }: Setting): boolean =>
  !!file.options.emitDecoratorMetadata && isRecordedInMetadata(name);

type Widening = (member: ts.Node, use: Setting) => Edit[] | undefined;

/** `let state: State = State.Idle`. */
const annotation: Widening = (member, use) => {
  const holder = holderOf(valueAround(member, true));
  if (!holder || !ts.isMemberName(holder.name)) return undefined;
  // A callback's parameter has its type from the caller.
  if (
    ts.isParameter(holder) &&
    ts.isExpression(holder.parent) &&
    use.file.checker.getContextualType(holder.parent)
  )
    return undefined;
  const type = spell([use.file.checker.getTypeAtLocation(holder.name)], holder, use);
  // An annotation would change what decorator metadata records.
  if (type && isRecorded(holder.name, use)) return assertType(holder.initializer!, type);
  const mark = ts.isPropertyDeclaration(holder) ? holder.questionToken : undefined;
  return type ? [insert((mark ?? holder.name).end, `: ${type}`)] : undefined;
};

/** `ref<State>(State.Idle)`. */
const typeArguments: Widening = (member, use) => {
  const { checker } = use.file;
  const call = callTaking(valueAround(member, true));
  const signature = call && checker.getResolvedSignature(call);
  const types =
    signature && spell(checker.getTypeArgumentsForResolvedSignature(signature) ?? [], call, use);
  return call && types ? [insert(call.arguments!.pos - 1, `<${types}>`)] : undefined;
};

/** `function first(): State`. */
const returnType: Widening = (member, use) => {
  const { checker } = use.file;
  const { parent } = valueAround(member, true);
  const owner = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
  if (!owner || !ts.isFunctionLike(owner) || owner.type) return undefined;
  if (owner.name && isRecorded(owner.name, use)) return undefined;
  const closing = owner.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  const signature = checker.getSignatureFromDeclaration(owner);
  const type = signature && spell([signature.getReturnType()], owner, use);
  return closing && type ? [insert(closing.end, `: ${type}`)] : undefined;
};

function isInInferringCall(node: ts.Node, checker: ts.TypeChecker): boolean {
  const call = ts.findAncestor(node, ts.isCallOrNewExpression);
  const signature = call && !call.typeArguments && checker.getResolvedSignature(call);
  return !!signature && !!checker.getTypeArgumentsForResolvedSignature(signature)?.length;
}

/** `{ state: State.Idle as State }`. */
const propertyAssertion: Widening = (member, use) => {
  const value = valueAround(member, true);
  const { parent } = value;
  if (!ts.isPropertyAssignment(parent) || ts.isComputedPropertyName(parent.name)) return undefined;
  const { checker } = use.file;
  const property = checker.getTypeAtLocation(parent.parent).getProperty(parent.name.text);
  // In `reactive({ … })` the literal has been checked again, against the type that was inferred from it.
  const inferred = isInInferringCall(parent, checker)
    ? checker.getContextualType(parent.initializer)
    : undefined;
  const type = [property && checker.getTypeOfSymbol(property), inferred]
    .map((each) => each && spell([each], parent, use))
    .find(Boolean);
  if (!type) return undefined;
  return assertType(value, type);
};

/** `([State.A, State.B] as State[]).indexOf(state)`. */
const listAssertion: Widening = (member, use) => {
  const list = valueAround(member, false).parent;
  if (!ts.isArrayLiteralExpression(list)) return undefined;
  const type = spell([use.file.checker.getTypeAtLocation(list)], list, use);
  return type ? assertType(list, type) : undefined;
};

const WIDENINGS = [annotation, typeArguments, returnType, propertyAssertion, listAssertion];

/** Writes the native type out at the place that infers one from a member, if there is one. */
export function widen(member: ts.Node, use: Setting): Rewrite | undefined {
  for (const widening of WIDENINGS) {
    const edits = widening(member, use);
    if (edits)
      return {
        ...rewriteAt(member, edits),
        at: placeAt(member.getSourceFile(), edits[0]!.start),
        forms: ['plain'],
        namesType: true,
      };
  }
  return undefined;
}

/** A variable, or a box such as `ref(…)`, that starts as one member is there to be given another. */
function startsState(member: ts.Node): boolean {
  const holder = holderOf(valueAround(member, false));
  if (holder)
    return (
      !(ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const) &&
      !(ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Readonly)
    );
  const call = callTaking(valueAround(member, true));
  return !!call && !!holderOf(call);
}

/** How to keep the native type where a member is used, if that place infers one from it. */
export function wideningOf(member: ts.Node, use: Setting): Adjustment | undefined {
  if (!use.file.isTyped || use.subject.members.length < 2) return undefined;
  return { kind: 'member', node: member, isEager: startsState(member) };
}
