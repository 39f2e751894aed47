import type { NativeEnum, Place } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { placeAt } from '../syntax.js';

/** `{@link Unit.M}` and its variants. The compiler does not parse the doc comments that it need not check. */
const LINK =
  /\{@(?:link|linkcode|linkplain|inheritDoc)\s+(?:\S*?[.!#])?([\w$]+)[.#]([\w$]+)(?![\w$.])/g;

/** Gives the first place where a doc comment links to a member of an enum. */
export function findMemberLinks({ files }: Workspace): (subject: NativeEnum) => Place | undefined {
  const links = [...files.values()].flatMap(({ sourceFile }) =>
    [...sourceFile.text.matchAll(LINK)].map(({ 1: owner, 2: member, index }) => ({
      owner,
      member,
      sourceFile,
      index,
    })),
  );
  return ({ name, members }) => {
    const link = links.find(
      ({ owner, member }) => owner === name && members.some((each) => each.name === member),
    );
    return link && placeAt(link.sourceFile, link.index);
  };
}
