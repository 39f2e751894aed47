/** The pages that hold marked tables. The second takes its headlines from the first. */
export const PAGES = ['bench/README.md', 'docs/performance.md'];

const TABLE = /(?:^\|.*\n)+/gm;
/** A comment that names an npm script, and the table below it, if there is one yet. */
const MARKED_TABLE = /^<!-- (bench:[\w-]+) -->\n(?:\n(?:\|.*\n)+)?/gm;

/** The script of each marked table, in the page's order. */
export const scriptsIn = (page: string): string[] =>
  [...page.matchAll(MARKED_TABLE)].map(([, script]) => script);

/** The page, with the tables that a script printed in place of those marked with its name. */
export function withTables(page: string, script: string, output: string): string {
  const places = scriptsIn(page).filter((name) => name === script).length;
  const tables = [...(output.match(TABLE) ?? [])];
  if (tables.length !== places) {
    throw new Error(`${script} prints ${tables.length} tables, but the page marks ${places}.`);
  }
  return page.replace(MARKED_TABLE, (whole, name) =>
    name === script ? `<!-- ${name} -->\n\n${tables.shift()}` : whole,
  );
}
