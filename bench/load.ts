import * as ark from 'arktype';
import * as plus from 'enum-plus';
import { transformSync } from 'esbuild';
import * as util from 'ts-enum-util';
import * as v from 'valibot';
import * as z from 'zod';
import * as zodMini from 'zod/mini';
import * as full from '../dist/index.js';
import * as mini from '../dist/mini.js';
import type { Contender, Members } from './contenders';

/** Plain objects, so that no contender pays for a getter on its module's namespace. */
const MODULES: Readonly<Record<string, object>> = {
  'define-enum': { ...full },
  'define-enum/mini': { ...mini },
  zod: { ...z },
  'zod/mini': { ...zodMini },
  valibot: { ...v },
  arktype: { ...ark },
  'enum-plus': { ...plus },
  'ts-enum-util': { ...util },
};

/** The contender's definition as JavaScript. */
export const definitionOf = ({ define }: Contender, members: Members): string =>
  transformSync(define(members), { loader: 'ts' }).code;

let compiled = 0;

/** Compiles a function body that can use the contender's imports, and gives the call to it. */
export function load<Result>({ imports }: Contender, body: string): () => Result {
  // The trailing comment keeps V8 from reusing what it compiled and learnt for another race.
  const run = new Function(...Object.keys(imports), `${body}\n// ${compiled++}`);
  const modules = Object.values(imports).map((name) => MODULES[name]);
  return () => run(...modules);
}
