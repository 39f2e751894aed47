const cellsOf = (row: string) =>
  row
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());

/** The Markdown tables of a page. */
export const tablesOn = (page: string) =>
  Array.from(page.matchAll(/(?:^\|.*\n)+/gm), ([table]) => {
    const [header = [], , ...rows] = table.trim().split('\n').map(cellsOf);
    return { header, rows };
  });

/** The rows of the table whose first column has this heading. */
export function rowsOfTable(page: string, heading: string) {
  const table = tablesOn(page).find(({ header }) => header[0] === heading);
  if (!table) throw new Error(`The page has no table headed "${heading}".`);
  return table.rows;
}
