import { answer } from './answer.js';

/**
 * @param {{ texts: [string, string][], ignorePath?: string }} question
 * @param {NodeJS.Require} load
 */
async function format({ texts, ignorePath }, load) {
  const prettier = load('./');
  const formatted = [];
  for (const [filepath, text] of texts) {
    const options = await prettier.resolveConfig(filepath, { editorconfig: true });
    const { ignored, inferredParser } = await prettier.getFileInfo(filepath, {
      ignorePath,
      resolveConfig: true,
      plugins: options?.plugins,
    });
    if (ignored || !inferredParser) continue;
    formatted.push([filepath, await prettier.format(text, { ...options, filepath })]);
  }
  return formatted;
}

await answer(format);
