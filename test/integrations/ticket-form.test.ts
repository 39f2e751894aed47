import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium, type Browser } from 'playwright-core';
import type { ComponentProps } from 'react';
import { afterAll, beforeAll, expect, expectTypeOf, test } from 'vitest';
import { chromiumOptions } from '../runtimes/chromium-options';
import type { Priority, Status } from '../../examples/recipes/enums';
import type { TicketForm } from '../../examples/recipes/ticket-form';

const { outputFiles } = buildSync({
  entryPoints: [fileURLToPath(new URL('ticket-form-page.tsx', import.meta.url))],
  bundle: true,
  write: false,
});

let browser: Browser | undefined;

beforeAll(async () => {
  browser = await chromium.launch(chromiumOptions());
});

afterAll(() => browser?.close());

async function openForm() {
  const page = await browser!.newPage();
  await page.addScriptTag({ content: outputFiles[0]!.text });
  await page.getByRole('button').waitFor();
  return page;
}

test('each select shows the labels in declaration order', async () => {
  const page = await openForm();
  const labels = (name: string) => page.getByLabel(name).getByRole('option').allTextContents();
  expect(await labels('Status')).toEqual(['Not started', 'In progress', 'Finished']);
  expect(await labels('Priority')).toEqual(['Choose…', 'Can wait', 'Urgent']);
});

test('choosing labels submits plain and branded members', async () => {
  const page = await openForm();
  await page.getByLabel('Status').selectOption({ label: 'In progress' });
  await page.getByLabel('Priority').selectOption({ label: 'Urgent' });
  await page.getByRole('button').click();
  const saved = await page.locator('output:not(:empty)').innerText();
  expect(JSON.parse(saved)).toEqual({ status: 'in-progress', priority: 'high' });
  expectTypeOf<ComponentProps<typeof TicketForm>['onSave']>()
    .parameter(0)
    .toEqualTypeOf<{ status: Status; priority: Priority }>();
});

test("a missing choice shows the enum's message, until a choice is made", async () => {
  const page = await openForm();
  await page.getByRole('button').click();
  expect(await page.getByRole('alert').innerText()).toBe('Choose a priority.');
  expect(await page.locator('output').innerText()).toBe('');
  await page.getByLabel('Priority').selectOption({ label: 'Can wait' });
  await page.getByRole('alert').waitFor({ state: 'detached' });
});
