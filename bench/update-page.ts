// Reruns benchmarks and rewrites their tables in the docs. A table there follows a comment such as
// `<!-- bench:guards -->`, and takes the next table that this npm script prints.
// The arguments name the scripts to rerun. Without any, all are.
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { PAGES, scriptsIn, withTables } from './marked-tables';

const read = (page: string): string => readFileSync(page, 'utf8');
const pageOf = new Map(PAGES.flatMap((page) => scriptsIn(read(page)).map((name) => [name, page])));
const chosen = process.argv.slice(2);

for (const script of chosen.length ? [...chosen, 'bench:headlines'] : pageOf.keys()) {
  const page = pageOf.get(script);
  if (!page) throw new Error(`No page has a table marked ${script}.`);
  const output = execSync(`npm run --silent ${script}`, { encoding: 'utf8' });
  console.log(output);
  const style = { ...(await resolveConfig(page)), filepath: page };
  writeFileSync(page, await format(withTables(read(page), script, output), style));
}
