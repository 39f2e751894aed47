import ts from 'typescript';
import * as obstacles from '../../obstacles.js';
import { installedVersionOf, packageNameIn } from '../../project/packages.js';
import { originOfName } from '../../symbols.js';
import { fileNameOf, propertyOf } from '../../syntax.js';
import { STAYS, type Verdict } from '../finding.js';
import type { Idiom, ObjectUse } from './idiom.js';
import { asMembers, asMembersIfHandedOn } from './whole-object.js';

/** A way to pass an enum's object to a call. If the object is passed that way, it gives the whole argument. */
type Shape = (object: ts.Node) => ts.Node | undefined;

const asArgument: Shape = (object) => object;

/** `{ enum: Rank }`, where `types` lists what a `type` beside it may be. */
const asOption =
  (...types: (string | undefined)[]): Shape =>
  ({ parent }) => {
    if (!ts.isPropertyAssignment(parent) || parent.name.getText() !== 'enum') return undefined;
    const type = propertyOf(parent.parent, 'type');
    const name = type && (ts.isStringLiteralLike(type) ? type.text : type.getText());
    const isPlain = !parent.parent.properties.some(ts.isSpreadAssignment);
    return isPlain && types.includes(name) ? parent.parent : undefined;
  };

/** `{ rank: { type: Number, enum: Rank } }`. */
const asNumberField: Shape = (object) => {
  const field = asOption('Number')(object)?.parent;
  return field && ts.isPropertyAssignment(field) ? field.parent : undefined;
};

/** `() => Rank` and `() => [Rank]`. */
const asThunk: Shape = ({ parent }) => {
  const thunk = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
  return ts.isArrowFunction(thunk) ? thunk : undefined;
};

interface TrustedCall {
  readonly library: string;
  /** The releases that the tests run: a major version, or a minor one before 1.0. */
  readonly releases: readonly string[];
  readonly names: readonly string[];
  /** How the object is passed in the first argument. */
  readonly shape: Shape;
  readonly write: (use: ObjectUse) => Verdict;
}

const members = ({ reference }: ObjectUse): Verdict => ({
  ...asMembers(reference),
  trait: 'kept by a schema',
});
const unchanged = (): Verdict => STAYS;

const IS_ENUM_NOTE =
  "class-validator's IsEnum also accepted a member's name, by the reverse mappings. It no longer does.";

const noteOnNames = ({ subject }: ObjectUse): Verdict =>
  subject.hasReverseMappings ? { note: IS_ENUM_NOTE } : STAYS;

/** Nest identifies an enum by its object, so every place must pass the same object. */
const sameObjectEverywhere = asMembersIfHandedOn;

const trust = (
  library: string,
  releases: readonly string[],
  names: readonly string[],
  shape: Shape,
  write: TrustedCall['write'],
): TrustedCall => ({ library, releases, names, shape, write });

/**
 * The calls that ignore reverse mappings, except where their note says otherwise. A test runs each
 * call against each listed release.
 */
export const TRUSTED_CALLS: readonly TrustedCall[] = [
  trust('zod', ['4'], ['enum'], asArgument, members),
  trust('zod', ['3', '4'], ['nativeEnum'], asArgument, members),
  trust('valibot', ['1'], ['enum', 'enum_'], asArgument, members),
  trust('@sinclair/typebox', ['0.34'], ['Enum'], asArgument, members),
  trust('typebox', ['1'], ['Enum'], asArgument, members),
  trust('mongoose', ['9'], ['Schema'], asNumberField, members),
  trust('typeorm', ['1'], ['Column', 'PrimaryColumn'], asOption('enum', 'simple-enum'), unchanged),
  trust('class-validator', ['0.15'], ['IsEnum'], asArgument, noteOnNames),
  trust('@nestjs/common', ['12'], ['ParseEnumPipe'], asArgument, unchanged),
  trust(
    '@nestjs/swagger',
    ['12'],
    ['ApiProperty', 'ApiPropertyOptional', 'ApiQuery', 'ApiParam'],
    asOption(undefined),
    unchanged,
  ),
  trust('@nestjs/graphql', ['14'], ['registerEnumType'], asArgument, sameObjectEverywhere),
  trust('@nestjs/graphql', ['14'], ['Field'], asThunk, sameObjectEverywhere),
];

function isCalled({ library, names, shape }: TrustedCall, use: ObjectUse): boolean {
  const argument = shape(use.object);
  const call = argument?.parent;
  if (!call || !ts.isCallOrNewExpression(call) || call.arguments?.[0] !== argument) return false;
  const origin = originOfName(call.expression, use.file.checker);
  return !!origin && packageNameIn(origin.module) === library && names.includes(origin.name);
}

/** `z.enum(Rank)`, `@IsEnum(Rank)`, `@Column({ type: 'enum', enum: Rank })`: a call that is known by its import. */
export const libraryCall: Idiom = (use) => {
  const call = TRUSTED_CALLS.find((each) => isCalled(each, use));
  if (!call) return undefined;
  const { library, releases, write } = call;
  const version = installedVersionOf(library, fileNameOf(use.reference));
  if (releases.some((release) => version?.startsWith(`${release}.`))) return write(use);
  if (!version || !use.subject.hasReverseMappings) return undefined;
  const reason = obstacles.untestedRelease(library, version, releases.join(' or '));
  return { obstacle: reason(use.reference) };
};
