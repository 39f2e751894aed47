import type ts from 'typescript';
import type { Edit } from './edits.js';

export interface Member {
  readonly node: ts.EnumMember;
  readonly name: string;
  /** `undefined` where the value is computed at run time. */
  readonly value: string | number | undefined;
  /** The constants and other enums' members that the initializer reads. */
  readonly inputs: readonly {
    readonly node: ts.Expression;
    readonly declaration: ts.Declaration;
  }[];
  /** Whether the initializer has a literal type in an object too, and can stay as written. */
  readonly keepsLiteralType: boolean;
  /** Whether it reads an import or a private constant that would be unused if values were written out. */
  readonly isLastReader: boolean;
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
  readonly rulesOut: readonly Form[];
  /** Whether `--all` would remove it. */
  readonly hasCure?: boolean;
}

/** In order of preference. `object` is a plain object of the native shape, which needs no library. */
export const FORMS = ['plain', 'mirror', 'object'] as const;

export type Form = (typeof FORMS)[number];

/** The forms that call `defineEnum`. */
export const LIBRARY_FORMS: readonly Form[] = ['plain', 'mirror'];

export type LibraryName = 'defineEnum' | 'mirror' | 'isOneOf' | 'Enum' | 'EnumKey' | 'EnumValue';

export interface CodeEdit extends Edit {
  /** An export of the library to import. Its local name is put before the text. */
  readonly imports?: LibraryName;
}

/** A fact about an enum that one of its uses reveals, and that affects how it is converted. */
export type Trait =
  | 'used as a type'
  | 'kept by a schema'
  | 'named in a template'
  | 'handed on as .members'
  | 'has a namesake'
  | 'read by a plugin'
  | 'looked up by text'
  // These two limit what the members' initializers may read. An initializer that reads more is
  // replaced by its value.
  | 'reads no other module'
  | 'reads nothing';

/** Where `--all` puts a definition, so that it runs before its uses. */
export interface Move {
  /**
   * With `same module`, the definition stays and only the imports of the enum move. That is enough
   * when its module imports nothing and does nothing.
   */
  readonly to: 'top' | 'new module' | 'same module';
  /** The file that holds it afterwards. */
  readonly fileName: string;
  /** The imports and re-exports that must take it straight from there. */
  readonly specifiers: readonly ts.ImportOrExportSpecifier[];
  readonly cause: Obstacle;
}

/** A place that must change with its enum. */
export interface Rewrite {
  /** The file, by the name that the compiler knows. */
  readonly moduleName: string;
  readonly at: Place;
  readonly edits: readonly CodeEdit[];
  /** The forms that need this rewrite. By default they are `LIBRARY_FORMS`. */
  readonly forms?: readonly Form[];
  /** It is needed only if the enum has this trait. */
  readonly onlyIf?: Trait;
  /** Whether it uses the enum's name as a type. */
  readonly namesType?: boolean;
}

/** A place that can be given an annotation, so that it keeps the type that it had. */
export interface Adjustment {
  readonly kind: 'member' | 'reverse lookup';
  readonly node: ts.Node;
  /** Whether the annotation is always added. Otherwise it is added only if it fixes an error. */
  readonly isEager: boolean;
}

/** The adjustments that trials have found to be needed, each with what it writes. */
export type Adjusted = ReadonlyMap<Adjustment, Rewrite>;

/** An enum as its declaration shows it. */
export interface DeclaredEnum {
  readonly name: string;
  readonly declaration: ts.EnumDeclaration;
  readonly members: readonly Member[];
  readonly isConst: boolean;
  /** Whether its object also maps numbers back to names. */
  readonly hasReverseMappings: boolean;
  readonly sharesValues: boolean;
}

/** An enum with all that analysis found about it. */
export interface NativeEnum extends DeclaredEnum {
  readonly rewrites: readonly Rewrite[];
  readonly adjustments: readonly Adjustment[];
  /** The members that need a type alias in a namespace. */
  readonly aliasedMembers: ReadonlySet<string>;
  readonly obstacles: readonly Obstacle[];
  /** The uses that `--allow-unchecked` passes over. */
  readonly unchecked: readonly Obstacle[];
  readonly notes: ReadonlySet<string>;
  readonly warnings: ReadonlySet<string>;
  readonly move: Move | undefined;
  readonly traits: ReadonlySet<Trait>;
}

/** The enums to convert, each with its form. */
export type Plan = ReadonlyMap<NativeEnum, Form>;

/** Keeps the forms that none of the obstacles rules out. */
export const formsOpenTo = (obstacles: readonly Obstacle[], forms: readonly Form[]): Form[] =>
  forms.filter((form) => obstacles.every(({ rulesOut }) => !rulesOut.includes(form)));

export const appliesTo = ({ forms = LIBRARY_FORMS }: Rewrite, form: Form): boolean =>
  forms.includes(form);

/** The properties of the object that the compiler emits, in the order that it first sets them. */
export function nativeEntriesOf({ members }: DeclaredEnum): [string, Member['value']][] {
  const entries = new Map<string, Member['value']>();
  for (const { name, value } of members) {
    entries.set(name, value);
    if (typeof value === 'number') entries.set(String(value), name);
  }
  return [...entries];
}

/** The flags of the command that decide what is converted, and how. */
export interface Flags {
  readonly paths?: readonly string[];
  readonly project?: string;
  readonly nominal?: boolean;
  readonly all?: boolean;
  readonly noLibrary?: boolean;
  readonly mini?: boolean;
  readonly allowUnchecked?: boolean;
  readonly write?: boolean;
}
