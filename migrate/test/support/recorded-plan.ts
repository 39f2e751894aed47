import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { planMigration, type MigrateOptions } from '../../src/migrate.js';
import { COMMAND } from './fixture.js';

/**
 * A copy of the built command that loads no compiler. In whatever folder it runs, it writes the
 * changes that were planned here. Gives the path of its entry.
 */
export function copyWithRecordedPlan(host: { directory: string }, options: MigrateOptions): string {
  const { report, changes } = planMigration({ ...options, write: true });
  const recorded = changes.map(({ fileName, createdFrom, original, text }) => ({
    name: relative(options.cwd, fileName),
    home: createdFrom && relative(options.cwd, createdFrom),
    before: original.text,
    text,
  }));
  const copy = mkdtempSync(join(host.directory, 'command-'));
  cpSync(dirname(COMMAND), copy, { recursive: true });
  writeFileSync(
    join(copy, 'migrate.js'),
    `import { resolve } from 'node:path';
    import { decodeFile } from './project/encoding.js';
    export const planMigration = () => ({
      report: ${JSON.stringify(report)},
      changes: ${JSON.stringify(recorded)}.map(({ name, home, before, text }) => ({
        fileName: resolve(name),
        createdFrom: home && resolve(home),
        original: decodeFile(Buffer.from(before)),
        text,
      })),
    });`,
  );
  return join(copy, 'bin.js');
}
