// The corners of `types/checks`. test/built/compile-errors.test.ts holds the text of each message.
import type { DefinitionProblem } from '../../types/checks/definition';
import type { NamespaceProblem } from '../../types/checks/namespace';
import type { AliasesProblem, LookupProblem } from '../../types/checks/options';
import type { RepeatedItems, SharedInCells, SharedValues } from '../../types/checks/shared';
import type { TableProblem } from '../../types/checks/table';
import type { KeyAdvice } from '../../types/checks/value-for-key';

type Small = 's' & Brand<'Size', 's'>;

/** `true` if there is a problem, and it holds `Text`. */
type Says<Problem, Text extends string> = [Problem] extends [never]
  ? false
  : Problem extends `${string}${Text}${string}`
    ? true
    : Problem;

// shared.ts
true satisfies Same<SharedValues<{ A: 1; B: '1' }>, never>;
true satisfies Same<SharedValues<{ A: 1 | 2; B: 1 | 2 }>, never>;
true satisfies Gives<SharedValues<{ A: Small; B: 's' }>[0], 'A' | 'B'>;
true satisfies Gives<SharedValues<{ A: 1; B: 1; C: 2; D: 2 }>, ['A' | 'B', 1] | ['C' | 'D', 2]>;
true satisfies Same<RepeatedItems<'a'[]>, never>;
true satisfies Same<SharedInCells<{ A: ['x', 'x']; B: 'y' }>, never>;
true satisfies Same<SharedInCells<{ A: 'x'[]; B: 'x' }>, never>;
true satisfies Same<SharedInCells<{ A: undefined; B: undefined }>, never>;

// definition.ts
true satisfies Same<DefinitionProblem<object, false>, never>;
true satisfies Same<DefinitionProblem<['a'] | [], false>, never>;
true satisfies Same<DefinitionProblem<{ A: 1; B: 1 }, boolean>, never>;
true satisfies Same<DefinitionProblem<{ key?: string; value?: number }[], false>, never>;
true satisfies Says<DefinitionProblem<{ A: 1 } | { A: 1; B: 1 }, false>, 'share the value 1'>;
true satisfies Says<DefinitionProblem<['a', 'a'], true>, 'in the list twice'>;
true satisfies Says<DefinitionProblem<{ A: Date }, false>, "The value of 'A'">;
true satisfies Says<DefinitionProblem<{ A: { ordinal: 1 } }, false>, "The row 'A'">;
true satisfies Says<DefinitionProblem<{ A: null; B: { key: 'b' } }, false>, "The value of 'A'">;

// namespace.ts
true satisfies Same<NamespaceProblem<typeof Numeric>, never>;
true satisfies Same<NamespaceProblem<{ A: Native.A; Other: { label: 'o' } }>, never>;
true satisfies Says<NamespaceProblem<typeof Numeric & { count: 2 }>, "'count' comes from">;

// options.ts
true satisfies Same<AliasesProblem<{ A: 'a' }, { a: 'A' }>, never>;
true satisfies Same<AliasesProblem<{ A: 'a' }, Record<string, string>>, never>;
true satisfies Same<AliasesProblem<{ A: 'a' }, undefined>, never>;
true satisfies Says<AliasesProblem<{ A: 'a' }, { x: 'a' }>, "write 'A'">;
true satisfies Same<LookupProblem<{ A: { dial: 1 } }, string, false>, never>;
true satisfies Same<LookupProblem<object, 'dial', false>, never>;
true satisfies Says<LookupProblem<{ A: { id: 1; Id: 2 } }, 'id' | 'Id', false>, 'would add byId'>;

// table.ts
true satisfies Same<TableProblem<() => 1, { A: 1 }, 'A', 'row'>, never>;
true satisfies Same<TableProblem<{ 404: 0 }, { 404: 1 }, '404', 'row'>, never>;
true satisfies Says<TableProblem<{ A?: 0 }, { A: 1 }, 'A', 'row'>, "'A' must have a row">;
true satisfies Says<TableProblem<{ Z: 0 }, { A: 1 }, 'A', 'row'>, "There is no key 'Z'">;
true satisfies Says<TableProblem<Record<string, 0>, { A: 1 }, 'A', 'row'>, 'compute none'>;

// value-for-key.ts
true satisfies Says<KeyAdvice<{ Ok: 200 }, 200>, "write 'Ok'">;
true satisfies Says<KeyAdvice<{ S: Small }, Small | 'other'>, "write 'S'">;
true satisfies Same<KeyAdvice<Record<string, number>, number>, never>;
