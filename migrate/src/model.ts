import type { ts } from 'ts-morph';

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

/** A place that must change with its enum. */
export type Use =
  | { readonly kind: 'member-type'; readonly node: ts.TypeNode; readonly member: string }
  | { readonly kind: 'keyof'; readonly node: ts.TypeOperatorNode; readonly name: ts.Node }
  | { readonly kind: 'whole-object'; readonly node: ts.Node }
  | { readonly kind: 'value-test'; readonly node: ts.BinaryExpression }
  | {
      readonly kind: 'reverse-lookup';
      readonly node: ts.ElementAccessExpression;
      /** Whether the argument's type is a member, so that the lookup cannot miss. */
      readonly certain: boolean;
    };

export interface Place {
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
}

export interface NativeEnum {
  readonly name: string;
  readonly declaration: ts.EnumDeclaration;
  readonly members: readonly Member[];
  readonly isConst: boolean;
  /** Whether its object also maps numbers back to names. */
  readonly hasReverseMappings: boolean;
  readonly sharesValues: boolean;
  readonly uses: Use[];
  /** Whether `emitDecoratorMetadata` records its type somewhere. */
  isInMetadata?: boolean;
  obstacle?: Obstacle;
}

export type Form = 'plain' | 'mirror';

/** The enums to convert, each with its form. */
export type Plan = ReadonlyMap<NativeEnum, Form>;
