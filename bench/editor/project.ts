import { contenders, type Contender } from '../contenders';
import { recordOf, valuesOf } from '../speed/members';

/** How a contender names the type of its members, and what holds them. */
export interface Style {
  readonly contender: Contender;
  readonly type: string;
  readonly members: string;
}

export const NATIVE = 'a native `enum`';

export const styles: Readonly<Record<string, Style>> = {
  'define-enum': {
    contender: contenders['define-enum'],
    type: 'type E = ours.EnumValue<typeof E>;',
    members: '',
  },
  zod: { contender: contenders['zod'], type: 'type E = z.infer<typeof E>;', members: '.enum' },
  [NATIVE]: { contender: contenders['`enum` and a `Set`'], type: '', members: '' },
};

const ENUMS = 200;
const ENUMS_IN_OPEN_FILE = 10;
const MEMBERS = 10;

export const OPEN_FILE = 'page.ts';

const serials = (count: number): number[] => Array.from({ length: count }, (_, serial) => serial);

function enumFile({ contender, type }: Style, serial: number): string {
  const { imports, define, has, parse = `${has} ? (input as E) : undefined` } = contender;
  return `
    ${Object.entries(imports).map(([name, module]) => `import * as ${name} from '${module}';`)}
    ${define(recordOf(valuesOf(MEMBERS).map((value) => `${value}_${serial}`)))}
    ${type}
    export const is${serial} = (input: string) => ${has};
    export const read${serial} = (input: string) => ${parse};
    export { E as E${serial} };`;
}

const useOf = ({ members }: Style, serial: number): string => `
  import { E${serial}, is${serial}, read${serial} } from './index.js';
  export const first${serial} = E${serial}${members}.Key0;
  export function weigh${serial}(input: string, fallback: E${serial}): number {
    switch ((is${serial}(input) && read${serial}(input)) || fallback) {
      ${serials(MEMBERS)
        .map((at) => `case E${serial}${members}.Key${at}: return ${at};`)
        .join('\n')}
    }
  }`;

/** A file for each enum, an index of them all, and a page that switches over a few. */
export const projectOf = (style: Style): Map<string, string> =>
  new Map([
    ...serials(ENUMS).map((serial) => [`e${serial}.ts`, enumFile(style, serial)] as const),
    [
      'index.ts',
      serials(ENUMS)
        .map((serial) => `export * from './e${serial}.js';`)
        .join('\n'),
    ],
    [
      OPEN_FILE,
      serials(ENUMS_IN_OPEN_FILE)
        .map((serial) => useOf(style, serial))
        .join('\n'),
    ],
  ]);
