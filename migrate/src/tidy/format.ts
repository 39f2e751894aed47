import type { ToolUse } from '../project/tools/find-tools.js';
import type { Texts } from '../project/tools/tool.js';
import { layOut, unformattedLinesOf } from './lay-out.js';
import { isSameProgram } from './same-program.js';
import { pick, type Draft, type Session } from './session.js';

interface Proposal {
  readonly formatted: string;
  /** The lines of the original that the formatter objects to. */
  readonly unformatted: ReadonlySet<number>;
}

function formatWith(use: ToolUse, texts: Texts, { ask }: Session): Texts {
  return (texts.size > 0 && ask(use, () => use.tool.format?.(use.site, texts))) || new Map();
}

/**
 * Of a project's formatters, a file's own is the one that it agreed with best. One that is merely
 * installed counts only where the project chose none, and the file agreed with it in full.
 */
function proposalsFor(
  fileNames: readonly string[],
  texts: Texts,
  uses: readonly ToolUse[],
  session: Session,
): Map<string, Proposal> {
  const proposals = new Map<string, Proposal>();
  const formatters = uses.filter(({ tool }) => tool.format);
  const claimed = new Set(formatters.flatMap((use) => (use.isChosen ? use.fileNames : [])));
  for (const use of formatters) {
    const own = use.fileNames.filter(
      (name) => fileNames.includes(name) && (use.isChosen || !claimed.has(name)),
    );
    const before = formatWith(use, pick(own, session.originalOf), session);
    const after = formatWith(
      use,
      pick([...before.keys()], (name) => texts.get(name)!),
      session,
    );
    for (const [name, formatted] of after) {
      const unformatted = unformattedLinesOf(session.originalOf(name), before.get(name)!);
      const isBetter = unformatted.size < (proposals.get(name)?.unformatted.size ?? Infinity);
      const isTrusted = use.isChosen || unformatted.size === 0;
      if (isBetter && isTrusted) proposals.set(name, { unformatted, formatted });
    }
  }
  return proposals;
}

/** Has the project's formatter lay out what changed in these files, and nothing else. */
export function format(
  fileNames: readonly string[],
  draft: Draft,
  uses: readonly ToolUse[],
  session: Session,
): Draft {
  const { texts } = draft;
  const proposals = [...proposalsFor(fileNames, texts, uses, session)].flatMap(
    ([name, { formatted, unformatted }]) => {
      const after = texts.get(name)!;
      const text = layOut({ before: session.originalOf(name), after }, formatted, unformatted);
      const isSound = unformatted.size === 0 || isSameProgram(name, after, text);
      return text === after ? [] : { name, text, isSound };
    },
  );
  const sound = proposals.filter(({ isSound }) => isSound);
  const taken = session.verified(new Map(sound.map(({ name, text }) => [name, text])), texts);
  return {
    texts: new Map([...texts, ...taken]),
    unformatted: [
      ...draft.unformatted,
      ...proposals.map(({ name }) => name).filter((name) => !taken.has(name)),
    ],
  };
}
