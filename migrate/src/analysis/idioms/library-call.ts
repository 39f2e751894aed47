import ts from 'typescript';
import { originOfName } from '../../symbols.js';
import { STAYS, type Finding } from '../finding.js';
import type { Idiom, ObjectUse } from './idiom.js';
import { asMembers, asMembersIfHandedOn } from './whole-object.js';

/** How an enum is given to a call: as an argument, as the option `enum`, or from a function. */
type Position = 'argument' | 'option' | 'thunk';

interface KnownCall {
  readonly module: RegExp;
  readonly name: RegExp;
  readonly position: Position;
  readonly write: (use: ObjectUse) => Finding;
}

const members = ({ reference }: ObjectUse): Finding => asMembers(reference);
const unchanged = (): Finding => STAYS;

const IS_ENUM_NOTE =
  "class-validator's IsEnum also accepted a member's name, by the reverse mappings. It no longer does.";

/** Nest knows an enum by its object, so all places must give the same one. */
const sameObjectEverywhere = asMembersIfHandedOn;

/** The lines that `docs/native-enums.md` gives. Each of these ignores reverse mappings, but for the note. */
const KNOWN_CALLS: readonly KnownCall[] = [
  { module: /^zod(\/|$)/, name: /^(enum|nativeEnum)$/, position: 'argument', write: members },
  { module: /^valibot$/, name: /^enum_?$/, position: 'argument', write: members },
  { module: /^(@sinclair\/)?typebox(\/|$)/, name: /^Enum$/, position: 'argument', write: members },
  { module: /^(@nestjs\/)?mongoose$/, name: /^(Schema|Prop)$/, position: 'option', write: members },
  { module: /^typeorm$/, name: /^(Primary)?Column$/, position: 'option', write: unchanged },
  {
    module: /^@nestjs\/swagger$/,
    name: /^Api(Property(Optional)?|Query|Param)$/,
    position: 'option',
    write: unchanged,
  },
  { module: /^@nestjs\/common$/, name: /^ParseEnumPipe$/, position: 'argument', write: unchanged },
  {
    module: /^@nestjs\/graphql$/,
    name: /^registerEnumType$/,
    position: 'argument',
    write: sameObjectEverywhere,
  },
  { module: /^@nestjs\/graphql$/, name: /./, position: 'thunk', write: sameObjectEverywhere },
  {
    module: /^class-validator$/,
    name: /^[iI]sEnum$/,
    position: 'argument',
    write: ({ subject }) => (subject.hasReverseMappings ? { note: IS_ENUM_NOTE } : STAYS),
  },
];

function positionOf({ parent }: ts.Node): Position {
  if (ts.isPropertyAssignment(parent) && parent.name.getText() === 'enum') return 'option';
  return ts.isArrowFunction(ts.isArrayLiteralExpression(parent) ? parent.parent : parent)
    ? 'thunk'
    : 'argument';
}

/** The call that a node is an argument of, or a part of one. */
function callAround(
  node: ts.Node,
  position: Position,
): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return parent.expression === node ? undefined : parent;
  const isPart =
    ts.isPropertyAssignment(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    (position === 'thunk' && ts.isArrowFunction(parent));
  return position !== 'argument' && isPart ? callAround(parent, position) : undefined;
}

/** `z.enum(Rank)`, `@IsEnum(Rank)`, `@Column({ enum: Rank })`: a call that is known by its import. */
export const libraryCall: Idiom = (use) => {
  const position = positionOf(use.object);
  const call = callAround(use.object, position);
  const origin = call && originOfName(call.expression, use.file.checker);
  return (
    origin &&
    KNOWN_CALLS.find(
      (known) =>
        known.position === position &&
        known.module.test(origin.module) &&
        known.name.test(origin.name),
    )?.write(use)
  );
};
