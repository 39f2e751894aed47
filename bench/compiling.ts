// What each contender costs the compiler.
import { contenders } from './contenders';
import { compileCostOf, enumsOf, programOf } from './program';
import { printTable } from './table';

const ROUNDS = 2;

const shapes = { '100 enums of 10': enumsOf(100, 10), 'One of 1,000': enumsOf(1, 1000) };

/** For each round, each contender's cost in each shape. Rounds spread a disturbance over them all. */
const rounds = Array.from({ length: ROUNDS }, () =>
  Object.values(contenders).map((contender) =>
    Object.values(shapes).map((enums) => compileCostOf(programOf(contender, enums))),
  ),
);

function printCosts(corner: string, figure: 'instantiations' | 'milliseconds'): void {
  const cellAt = (row: number, column: number): string | number => {
    const costs = rounds.map((round) => round[row][column]);
    const [error] = costs[0].errors;
    return error ? `fails (${error})` : Math.round(Math.min(...costs.map((cost) => cost[figure])));
  };
  const headings = Object.keys(shapes);
  printTable(
    [corner, ...headings],
    Object.keys(contenders).map((name, row) => [
      name,
      ...headings.map((_, column) => cellAt(row, column)),
    ]),
  );
}

printCosts('Instantiations', 'instantiations');
printCosts('Check time, ms', 'milliseconds');
