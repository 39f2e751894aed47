// Reruns benchmarks and rewrites their tables in docs/performance.md. A table there follows a
// comment such as `<!-- bench:guards -->`, and takes the next table that this npm script prints.
// The arguments name the scripts to rerun. Without any, all are.
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const page = fileURLToPath(new URL('../docs/performance.md', import.meta.url));

const TABLE = /(?:^\|.*\n)+/gm;
const MARKED_TABLE = /^<!-- (bench:[\w-]+) -->\n+(?:\|.*\n)*/gm;

function withTablesOf(script: string, text: string): string {
  const places = [...text.matchAll(MARKED_TABLE)].filter(([, name]) => name === script).length;
  if (!places) throw new Error(`The page has no table marked ${script}.`);
  const output = execSync(`npm run --silent ${script}`, { encoding: 'utf8' });
  console.log(output);
  const tables = output.match(TABLE) ?? [];
  if (tables.length !== places) {
    throw new Error(`${script} prints ${tables.length} tables, but the page marks ${places}.`);
  }
  return text.replace(MARKED_TABLE, (whole, name) =>
    name === script ? `<!-- ${name} -->\n\n${tables.shift()}` : whole,
  );
}

const read = (): string => readFileSync(page, 'utf8');
const marked = new Set([...read().matchAll(MARKED_TABLE)].map(([, name]) => name));
const chosen = process.argv.slice(2);
const style = { ...(await resolveConfig(page)), filepath: page };

for (const script of chosen.length ? chosen : marked) {
  writeFileSync(page, await format(withTablesOf(script, read()), style));
}
