import { readFileSync } from 'node:fs';
import { memoize } from '../collections.js';
import { diskNameOf, scriptNameOf } from '../script-names.js';
import { isComponent, moduleOf, readComponent, type Component } from './components.js';
import { decodeFile, type DecodedFile } from './encoding.js';

/** A file as it was when the run first read it. */
export interface Source {
  readonly decoded: DecodedFile;
  readonly component: Component | undefined;
  /** What the compiler calls it. */
  readonly moduleName: string;
  /** The text that the compiler gets for it. */
  readonly code: string;
}

/** Takes either name of a file, its own or the compiler's. Gives `undefined` if it cannot be read. */
export type ReadSource = (fileName: string) => Source | undefined;

/** The text that the compiler gets for a file with these contents. */
export function codeOf(fileName: string, text: string): string {
  const diskName = diskNameOf(fileName);
  return isComponent(diskName) ? moduleOf(readComponent(diskName, text)) : text;
}

function readFromDisk(fileName: string): Source | undefined {
  let decoded;
  try {
    decoded = decodeFile(readFileSync(fileName));
  } catch {
    return undefined;
  }
  const component = isComponent(fileName) ? readComponent(fileName, decoded.text) : undefined;
  const moduleName = component ? scriptNameOf(fileName, component.hasJsx) : fileName;
  return { decoded, component, moduleName, code: component ? moduleOf(component) : decoded.text };
}

export function createSourceReader(): ReadSource {
  const read = memoize(readFromDisk);
  return (fileName) => read(diskNameOf(fileName));
}
