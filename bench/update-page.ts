// Reruns benchmarks and rewrites their tables in docs/performance.md. A table there follows a
// comment such as `<!-- bench:guards -->`, and takes the next table that this npm script prints.
// The arguments name the scripts to rerun. Without any, all are.
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { scriptsIn, withTables } from './marked-tables';

const page = fileURLToPath(new URL('../docs/performance.md', import.meta.url));

const read = (): string => readFileSync(page, 'utf8');
const marked = scriptsIn(read());
const chosen = process.argv.slice(2);
const style = { ...(await resolveConfig(page)), filepath: page };

for (const script of chosen.length ? chosen : new Set(marked)) {
  if (!marked.includes(script)) throw new Error(`The page has no table marked ${script}.`);
  const output = execSync(`npm run --silent ${script}`, { encoding: 'utf8' });
  console.log(output);
  writeFileSync(page, await format(withTables(read(), script, output), style));
}
