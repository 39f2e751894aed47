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

/**
 * If a project has several formatters, each file uses the one that best matched its original text.
 */
function proposalsFor(
  fileNames: readonly string[],
  texts: Texts,
  uses: readonly ToolUse[],
  session: Session,
): Map<string, Proposal> {
  const proposals = new Map<string, Proposal>();
  for (const use of uses) {
    const formatWith = (names: string[], textOf: (name: string) => string): Texts =>
      (names.length > 0 &&
        use.tool.format &&
        session.ask(use, () => use.tool.format!(use.site, pick(names, textOf)))) ||
      new Map();
    const own = use.fileNames.filter((name) => fileNames.includes(name));
    const before = formatWith(own, session.originalOf);
    const after = formatWith([...before.keys()], (name) => texts.get(name)!);
    for (const [name, formatted] of after) {
      const unformatted = unformattedLinesOf(session.originalOf(name), before.get(name)!);
      const isBetter = unformatted.size < (proposals.get(name)?.unformatted.size ?? Infinity);
      if (isBetter) proposals.set(name, { unformatted, formatted });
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
  const refused = proposals.map(({ name }) => name).filter((name) => !taken.has(name));
  return { texts: new Map([...texts, ...taken]), unformatted: [...draft.unformatted, ...refused] };
}
