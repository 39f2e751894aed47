type Cell = string | number;

/** Prints a Markdown table, ready for the docs. */
export function printTable(header: readonly string[], rows: readonly (readonly Cell[])[]): void {
  for (const cells of [header, header.map(() => '---'), ...rows]) {
    console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);
  }
  console.log();
}

/** Three significant digits, so that no figure rounds to zero or claims too much. */
export const rounded = (figure: number): string =>
  figure.toLocaleString('en', { maximumSignificantDigits: 3 });

const ratio = (figure: number): string =>
  `${figure.toLocaleString('en', { minimumSignificantDigits: 2, maximumSignificantDigits: 2 })}×`;

function duration(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${rounded(nanoseconds)} ns`;
  return nanoseconds < 1e6
    ? `${rounded(nanoseconds / 1e3)} µs`
    : `${rounded(nanoseconds / 1e6)} ms`;
}

/** A heading, and each contender's nanoseconds in one race. */
export type Column = readonly [heading: string, times: Readonly<Record<string, number>>];

/** Prints each contender's time as a ratio to the baseline's, which the last row gives. */
export function printRatios(corner: string, baseline: string, columns: readonly Column[]): void {
  const others = Object.keys(columns[0][1]).filter((name) => name !== baseline);
  printTable(
    [corner, ...columns.map(([heading]) => heading)],
    [
      ...others.map((name) => [
        name,
        ...columns.map(([, times]) => ratio(times[name] / times[baseline])),
      ]),
      [`1× is ${baseline}`, ...columns.map(([, times]) => duration(times[baseline]))],
    ],
  );
}
