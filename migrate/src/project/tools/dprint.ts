import {
  commandOf,
  failureIn,
  formatUnlessIgnored,
  runProgram,
  type Site,
  type Tool,
} from './tool.js';

function formatFile({ folder, installed }: Site, fileName: string, text: string): string {
  // Many people install dprint outside their project.
  const command = installed ? commandOf(installed) : ['dprint'];
  const { status, stdout, stderr } = runProgram(
    [...command, 'fmt', '--stdin', fileName],
    folder,
    text,
  );
  if (status !== 0) throw failureIn(stderr);
  return stdout;
}

export const dprint: Tool = {
  name: 'dprint',
  packageName: 'dprint',
  configName: /^\.?dprint\.jsonc?$/,
  format: (site, texts) =>
    formatUnlessIgnored(
      texts,
      (padded) => new Map([...padded].map(([name, text]) => [name, formatFile(site, name, text)])),
    ),
};
