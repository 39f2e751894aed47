type Cell = string | number;

/** Prints a Markdown table, ready for the docs. */
export function printTable(header: readonly string[], rows: readonly (readonly Cell[])[]): void {
  for (const cells of [header, header.map(() => '---'), ...rows]) {
    console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);
  }
  console.log();
}
