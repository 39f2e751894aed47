import type { ts } from 'ts-morph';
import type { Edit } from './edits.js';

export interface Member {
  readonly node: ts.EnumMember;
  readonly name: string;
  /** `undefined` where the value is computed at run time. */
  readonly value: string | number | undefined;
  /** The constants and other enums' members that the initializer reads. */
  readonly inputs: readonly Input[];
  /** Whether the initializer has a literal type in an object too, and can stay as written. */
  readonly keepsLiteralType: boolean;
}

export interface Input {
  readonly node: ts.Expression;
  readonly declaration: ts.Declaration;
}

export interface Place {
  /** On disk. */
  readonly fileName: string;
  readonly line: number;
}

/** Why an enum is left as it was. */
export interface Obstacle {
  readonly code: string;
  readonly reason: string;
  readonly advice: string;
  /** The cause, where that is not the declaration itself. */
  readonly at?: Place;
  /** The forms that it stands in the way of, where that is not all. */
  readonly rulesOut?: readonly Form[];
}

/** In order of preference. */
export const FORMS = ['plain', 'mirror'] as const;

export type Form = (typeof FORMS)[number];

export type LibraryName = 'defineEnum' | 'mirror' | 'Enum' | 'EnumKey' | 'EnumValue';

/** What a rewrite may ask about the file that it changes. */
export interface Writer {
  /** Whether an import can be added without changing what kind of file it is. */
  readonly takesImport: boolean;
  /** The local name of an export of the library, which is then imported. */
  readonly library: (name: LibraryName) => string;
}

/** A place that must change with its enum. */
export interface Rewrite {
  /** As the compiler knows it. */
  readonly moduleName: string;
  readonly at: Place;
  /** The forms that need it, where not all do. */
  readonly forms?: readonly Form[];
  readonly edits: (writer: Writer) => Edit[];
}

/** A member that is used as a type. */
export interface MemberType {
  readonly node: ts.TypeNode;
  readonly member: string;
}

export interface NativeEnum {
  readonly name: string;
  readonly declaration: ts.EnumDeclaration;
  readonly members: readonly Member[];
  readonly isConst: boolean;
  /** Whether its object also maps numbers back to names. */
  readonly hasReverseMappings: boolean;
  readonly sharesValues: boolean;
  // Analysis fills in the rest.
  readonly rewrites: Rewrite[];
  readonly memberTypes: MemberType[];
  readonly obstacles: Obstacle[];
  /** Uses that could be neither checked nor shown to be unaffected. */
  readonly unchecked: Obstacle[];
  readonly notes: Set<string>;
}

/** The enums to convert, each with its form. */
export type Plan = ReadonlyMap<NativeEnum, Form>;

export const formsOpenTo = ({ obstacles }: NativeEnum): Form[] =>
  FORMS.filter((form) => obstacles.every(({ rulesOut = FORMS }) => !rulesOut.includes(form)));
