/** One enum and its uses. Of every ten, three need a mirror and one cannot be converted. */
function enumWithUses(index: number): { declaration: string; uses: string } {
  const name = `Enum${index}`;
  if (index % 10 === 0) {
    return {
      declaration: `export enum ${name} { A = 'a', B = 'b' }`,
      uses: `export enum Computed${index} { A = enums.${name}.A, B = 'b'.length }`,
    };
  }
  if (index % 10 <= 3) {
    return {
      declaration: `export const enum ${name} { A = 1 << 0, B = 1 << 1, C = 1 << 2 }`,
      uses: `export const mask${index}: enums.${name} = enums.${name}.A | enums.${name}.C;`,
    };
  }
  return {
    declaration: `export enum ${name} { A, B, C, D, E }`,
    uses: `export const name${index}: string = enums.${name}[enums.${name}.B];`,
  };
}

const ordinaryCode = (index: number): string => `
export interface Row${index} { id: number; tags: string[]; parent?: Row${index} }
export function summarise${index}<Item extends Row${index}>(rows: readonly Item[]) {
  const groups = new Map<string, Item[]>();
  for (const row of rows.filter(({ parent }) => parent?.id !== ${index})) {
    for (const tag of row.tags) groups.set(tag, [...(groups.get(tag) ?? []), row]);
  }
  return [...groups].map(([tag, items]) => ({ tag, total: items.reduce((sum, { id }) => sum + id, 0) }));
}`;

/** A project of 80-line modules that all import one barrel of enums, so that each is affected. */
export function generateProject(
  modules: number,
  enums: number,
  options: object = {},
): Record<string, string | object> {
  const all = Array.from({ length: enums }, (_, index) => enumWithUses(index));
  const files: Record<string, string | object> = {
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        target: 'es2022',
        module: 'preserve',
        skipLibCheck: true,
        ...options,
      },
    },
    'enums/index.ts': all.map((_, index) => `export * from './enum${index}';\n`).join(''),
  };
  all.forEach(({ declaration }, index) => (files[`enums/enum${index}.ts`] = `${declaration}\n`));
  for (let module = 0; module < modules; module++) {
    files[`module${module}.ts`] = [
      "import * as enums from './enums';",
      ...all.filter((_, index) => index % modules === module).map(({ uses }) => uses),
      `export const member = enums.Enum${module % enums}.A;`,
      ...Array.from({ length: 10 }, (_, index) => ordinaryCode(index)),
    ].join('\n');
  }
  return files;
}
