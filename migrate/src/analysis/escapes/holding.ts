import type { DeclaredEnum } from '../../model.js';
import type { Reason } from '../../obstacles.js';

export const AWAITED = Symbol('the value of a promise');
export const INSTANCE = Symbol('an instance of a class');
export const SOMEWHERE = Symbol('a way that cannot be followed');

/** One step from a value to something in it. A string names a property. */
export type Step = string | typeof AWAITED | typeof INSTANCE | typeof SOMEWHERE;

/** Says that a value is an enum's object, or has it inside. */
export interface Holding {
  readonly subject: DeclaredEnum;
  /** Empty for the object itself, and `[AWAITED, 'Color']` for `import('./color')`. */
  readonly path: readonly Step[];
  /** Whether it is reached through an alias such as `const K = Kind`. */
  readonly isAliased?: boolean;
  /**
   * Whether it is reached through an import of a whole module. The `default` of such an import may
   * be the module itself.
   */
  readonly isImported?: boolean;
  /** Why the value may be something else, or has no type. Such a use is never rewritten. */
  readonly doubt?: Reason;
  /**
   * Whether the module is unknown. The holding then counts only where code reads the enum's name
   * from that module.
   */
  readonly isGuess?: boolean;
}

/** What `owner.key` holds, given what `owner` holds. */
export const stepInto = (holdings: readonly Holding[], step: Step): Holding[] =>
  holdings
    .filter(({ path: [first] }) => first === step)
    .map((holding) => ({ ...holding, path: holding.path.slice(1) }));

/** What `owner` holds, given what `owner.key` holds. */
export const behind = (step: Step, holdings: readonly Holding[]): Holding[] =>
  holdings.map((holding) => ({ ...holding, path: [step, ...holding.path] }));

export const imported = (holdings: readonly Holding[]): Holding[] =>
  holdings.map((holding) => ({ ...holding, isImported: true }));

export const doubting = (doubt: Reason, holdings: readonly Holding[]): Holding[] =>
  holdings.map((holding) => ({ doubt, ...holding }));
