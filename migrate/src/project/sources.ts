import { readFileSync } from 'node:fs';
import { memoize } from '../memoize.js';
import { diskNameOf, scriptNameOf } from '../script-names.js';
import { isComponent, moduleOf, readComponent, type Component } from './components.js';
import { decodeFile, type DecodedFile } from './encoding.js';

/** A file as it was when the run first read it. */
export interface Source {
  readonly decoded: DecodedFile;
  readonly component: Component | undefined;
  /** What the compiler calls it. */
  readonly moduleName: string;
  /** What the compiler is given of it. */
  readonly code: string;
}

/** Takes a file's name on disk or to the compiler, and gives the error if it cannot be read. */
export type ReadSource = (fileName: string) => Source | Error;

/** What the compiler is given of a file with this text. */
export function codeOf(fileName: string, text: string): string {
  const diskName = diskNameOf(fileName);
  return isComponent(diskName) ? moduleOf(readComponent(diskName, text)) : text;
}

function readFromDisk(fileName: string): Source | Error {
  let decoded;
  try {
    decoded = decodeFile(readFileSync(fileName));
  } catch (error) {
    return error as Error;
  }
  const component = isComponent(fileName) ? readComponent(fileName, decoded.text) : undefined;
  return component
    ? {
        decoded,
        component,
        moduleName: scriptNameOf(fileName, component.hasJsx),
        code: moduleOf(component),
      }
    : { decoded, component, moduleName: fileName, code: decoded.text };
}

export function createSourceReader(): ReadSource {
  const read = memoize(readFromDisk);
  return (fileName) => read(diskNameOf(fileName));
}

export function sourceOrUndefined(read: ReadSource, fileName: string): Source | undefined {
  const source = read(fileName);
  return source instanceof Error ? undefined : source;
}
