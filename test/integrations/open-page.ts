import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { chromiumOptions } from '../runtimes/chromium-options';

/** A page in Chromium that runs a script of this folder, until the test ends. */
export async function openPage(script: string) {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(script, import.meta.url))],
    bundle: true,
    write: false,
  });
  const browser = await chromium.launch(chromiumOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0]!.text });
  return page;
}
