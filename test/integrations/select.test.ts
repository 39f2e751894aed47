import { expect, test } from 'vitest';
import { openPage } from './open-page';

test("a select's labels follow a change of language, and its choice stays", async () => {
  const page = await openPage('select-page.ts');
  const select = page.getByRole('combobox');
  const labels = () => select.getByRole('option').allTextContents();

  await select.selectOption({ label: 'Can wait' });
  expect(await labels()).toEqual(['Urgent', 'Normal', 'Can wait']);

  await page.getByRole('button').click();
  await expect.poll(labels).toEqual(['Dringend', 'Normal', 'Hat Zeit']);
  expect(await select.inputValue()).toBe('10');
});

test('one React select serves a plain, a branded and a mirrored enum', async () => {
  const page = await openPage('selects-page.tsx');
  const state = async () => JSON.parse(await page.locator('output').innerText());
  expect(await state()).toEqual(['open', 'high', 10]);
  expect(await page.locator('option:checked').allTextContents()).toEqual([
    'Not started',
    'Urgent',
    'Compact',
  ]);

  for (const [at, label] of ['Finished', 'Can wait', 'Roomy'].entries()) {
    await page.getByRole('combobox').nth(at).selectOption({ label });
  }
  await expect.poll(state).toEqual(['done', 'low', 20]);
});
