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

function cellAt(row: number, column: number): string {
  const costs = rounds.map((round) => round[row][column]);
  const [{ errors, instantiations }] = costs;
  if (errors.length) return `fails (${errors[0]})`;
  const best = Math.round(Math.min(...costs.map((cost) => cost.milliseconds)));
  return `${instantiations.toLocaleString('en')} (${best} ms)`;
}

const headings = Object.keys(shapes);
printTable(
  ['Instantiations, and check time', ...headings],
  Object.keys(contenders).map((name, row) => [
    name,
    ...headings.map((_, column) => cellAt(row, column)),
  ]),
);
