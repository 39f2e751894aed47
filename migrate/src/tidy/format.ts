import type { Texts } from '../project/tools/tool.js';
import { layOut, unformattedLinesOf } from './lay-out.js';
import { isSameProgram } from './same-program.js';
import { pick, type Session } from './session.js';

interface Proposal {
  readonly formatted: string;
  /** The lines of the original that the formatter objects to. */
  readonly unformatted: ReadonlySet<number>;
}

/**
 * If a project has several formatters, each file uses the one that best matched its original text.
 */
function proposalsFor(fileNames: readonly string[], session: Session): Map<string, Proposal> {
  const proposals = new Map<string, Proposal>();
  for (const use of session.uses.filter(({ tool }) => tool.format)) {
    const formatWith = (names: string[], textOf: (name: string) => string): Texts =>
      (names.length > 0 && session.ask(use, () => use.tool.format!(use, pick(names, textOf)))) ||
      new Map();
    const own = use.fileNames.filter((name) => fileNames.includes(name));
    const before = formatWith(own, session.originalOf);
    const after = formatWith([...before.keys()], session.textOf);
    for (const [name, formatted] of after) {
      const unformatted = unformattedLinesOf(session.originalOf(name), before.get(name)!);
      const isBetter = unformatted.size < (proposals.get(name)?.unformatted.size ?? Infinity);
      if (isBetter) proposals.set(name, { unformatted, formatted });
    }
  }
  return proposals;
}

/** Has the project's formatter lay out what changed in these files, and nothing else. */
export function format(fileNames: readonly string[], session: Session): void {
  const sound = new Map<string, string>();
  const changed: string[] = [];
  for (const [name, { formatted, unformatted }] of proposalsFor(fileNames, session)) {
    const after = session.textOf(name);
    const text = layOut({ before: session.originalOf(name), after }, formatted, unformatted);
    if (text === after) continue;
    changed.push(name);
    if (unformatted.size === 0 || isSameProgram(name, after, text)) sound.set(name, text);
  }
  const taken = session.accept(sound);
  for (const name of changed) if (!taken.includes(name)) session.unformatted.add(name);
}
