/** The members of each kind of enum. They are unsorted, so that a library that reorders them shows. */
export const MEMBERS = {
  string: { A: 'red', B: 'green', C: 'blue' },
  numeric: { A: 2, B: 0, C: 1 },
  mixed: { A: 'auto', B: 0, C: 5 },
  // Ours is written `defineEnum([1080, 720, 480])`, so its keys are numbers too.
  list: { A: 1080, B: 720, C: 480 },
};

export type Kind = keyof typeof MEMBERS;
export type Form = 'native' | 'plain' | 'brand' | 'mirror';

/** One way to declare the enum `E`. */
export interface Subject {
  form: Form;
  kind: Kind;
}

export const OUR_FORMS: Form[] = ['plain', 'brand', 'mirror'];

/** Our enums of these kinds. A mirror needs keys, so it is never a list. */
export const subjects = (kinds: Kind[], forms = OUR_FORMS): Subject[] =>
  kinds
    .flatMap((kind) => forms.map((form) => ({ form, kind })))
    .filter(({ form, kind }) => form !== 'mirror' || kind !== 'list');

export const nativeOf = ({ kind }: Subject): Subject => ({ form: 'native', kind });

export const valuesOf = ({ kind }: Subject) => Object.values(MEMBERS[kind]);

/** The members, then what is easily mistaken for one: keys, numbers as text and helpers' names. */
export const inputsFor = (subject: Subject) => [
  ...valuesOf(subject),
  ...['A', 'RED', '0', '720', 'values', 'parse', '', 7, null],
];

/** The source of a module that exports `E`, as a value and as a type. */
export function declare({ form, kind }: Subject) {
  const pairs = Object.entries(MEMBERS[kind]);
  const body = pairs.map(([key, value]) => `${key} = ${JSON.stringify(value)}`).join(', ');
  if (form === 'native') return `export enum E { ${body} }`;

  const record = JSON.stringify(kind === 'list' ? Object.values(MEMBERS.list) : MEMBERS[kind]);
  const definition = {
    plain: record,
    brand: `${record}, { brand: 'E' }`,
    mirror: `mirror<typeof ETag>(${record})`,
  }[form];
  return `
    import { defineEnum, mirror, type EnumValue } from 'define-enum';
    ${form === 'mirror' ? `export declare const enum ETag { ${body} }` : ''}
    export const E = defineEnum(${definition});
    export type E = EnumValue<typeof E>;`;
}

export const NAMED_KINDS: Kind[] = ['string', 'numeric', 'mixed'];
export const ALL_KINDS: Kind[] = [...NAMED_KINDS, 'list'];

export const PLAIN_STRINGS: Subject = { form: 'plain', kind: 'string' };
export const PLAIN_LIST: Subject = { form: 'plain', kind: 'list' };
