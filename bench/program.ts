import { measure, type Cost } from './compile-time/measure';
import type { Contender, Members } from './contenders';
import { recordOf, valuesOf } from './speed/members';

export const enumsOf = (count: number, size: number): Members[] =>
  Array.from({ length: count }, (_, serial) =>
    recordOf(valuesOf(size).map((value) => `${value}_${serial}`)),
  );

/** A user's file. It defines each enum, guards with it and, where the contender can, parses. */
export const programOf = (
  { imports, define, has, parse = 'input' }: Contender,
  enums: readonly Members[],
): string =>
  [
    ...Object.entries(imports).map(([name, module]) => `import * as ${name} from '${module}';`),
    ...enums.map(
      (members) => `{
        ${define(members)}
        const guard = (input: string) => ${has} ? input : null;
        const parse = (input: string) => ${parse};
        console.log(E, guard, parse);
      }`,
    ),
    'declare const console: { log(...values: unknown[]): void };',
    'export {};',
  ].join('\n');

/** The small entry is found by its path, because `bench` is a package of its own. */
export const compileCostOf = (program: string): Cost =>
  measure(program.replace('define-enum/mini', '../../dist/mini.js'));
