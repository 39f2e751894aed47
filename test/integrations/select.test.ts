import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../runtimes/chromium-options';

test("a select's labels follow a change of language, and its choice stays", async () => {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL('select-page.ts', import.meta.url))],
    bundle: true,
    write: false,
  });
  const browser = await chromium.launch(chromiumOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0]!.text });
  const select = page.getByRole('combobox');
  const labels = () => select.getByRole('option').allTextContents();

  await select.selectOption({ label: 'Can wait' });
  expect(await labels()).toEqual(['Urgent', 'Normal', 'Can wait']);

  await page.getByRole('button').click();
  await expect.poll(labels).toEqual(['Dringend', 'Normal', 'Hat Zeit']);
  expect(await select.inputValue()).toBe('10');
});
