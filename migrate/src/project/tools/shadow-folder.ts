import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { foldersUpFrom, isWithin } from '../paths.js';
import { ToolError, type Texts } from './tool.js';

/** A tool may pass over a link while it looks for its settings. */
const SETTINGS = /\.jsonc?$|ignore$|^\.editorconfig$/;

function link(entry: fs.Dirent, from: string, to: string): void {
  // Windows lets few users link to a file.
  if (entry.isFile() && (SETTINGS.test(entry.name) || process.platform === 'win32'))
    fs.copyFileSync(from, to);
  else fs.symlinkSync(from, to, 'junction');
}

/**
 * For a tool that reads only from disk: a temporary folder that looks like `root` with these texts
 * written. All else in it is a link or a copy, so the tool finds its configuration, plugins and ignore files.
 */
export function inShadowOf<Result>(
  root: string,
  texts: Texts,
  use: (shadowOf: (path: string) => string) => Result,
): Result {
  let shadow = '';
  const shadowOf = (path: string): string => join(shadow, relative(root, path));
  const files = [...texts].filter(([path]) => isWithin(root, path));
  const folders = new Set(
    files
      .flatMap(([path]) => foldersUpFrom(dirname(resolve(path))))
      .filter((folder) => isWithin(root, folder)),
  );
  try {
    shadow = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'define-enum-migrate-')));
    for (const folder of folders) fs.mkdirSync(shadowOf(folder), { recursive: true });
    for (const [path, text] of files) fs.writeFileSync(shadowOf(path), text);
    for (const folder of folders) {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (!fs.existsSync(shadowOf(path))) link(entry, path, shadowOf(path));
      }
    }
    return use(shadowOf);
  } catch (error) {
    throw error instanceof ToolError ? error : new ToolError((error as Error).message);
  } finally {
    if (shadow) fs.rmSync(shadow, { recursive: true, force: true });
  }
}
