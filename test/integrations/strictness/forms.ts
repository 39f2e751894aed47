/** `Seat` has a key and a value in common with `Role`. */
const ENUMS = {
  Role: { Admin: 'admin', User: 'user' },
  Seat: { Admin: 'admin' },
  Level: { Low: 1, High: 2 },
};

type Members = Record<string, string | number>;

const listed = (members: Members, write: (key: string, value: string) => string) =>
  Object.entries(members)
    .map(([key, value]) => write(key, JSON.stringify(value)))
    .join(', ');

const enumBody = (members: Members) => listed(members, (key, value) => `${key} = ${value}`);

const ours = (name: string, definition: string) => `
  export const ${name} = defineEnum(${definition});
  export type ${name} = EnumValue<typeof ${name}>;
  export const ${name}Members = ${name}.members;
  export const ${name}Values = ${name}.values;`;

const mirrored = (name: string, members: Members, shape: string, record: string) => `
  export declare const enum ${name}Tag { ${enumBody(members)} }
  ${ours(name, `mirror<typeof ${name}Tag${shape}>(${record})`)}`;

/** Each also exports an enum's record and its list, which a native enum spells differently. */
const DECLARATIONS = {
  plain: (name: string, members: Members) => ours(name, JSON.stringify(members)),
  brand: (name: string, members: Members) =>
    ours(name, `${JSON.stringify(members)}, { brand: '${name}' }`),
  mirror: (name: string, members: Members) => mirrored(name, members, '', JSON.stringify(members)),
  mirrorWithRows(name: string, members: Members) {
    const rows = listed(members, (key, value) => `${key}: { value: ${value}, label: '' }`);
    return mirrored(name, members, ', { label: string }', `{ ${rows} }`);
  },
  native: (name: string, members: Members) => `
    export enum ${name} { ${enumBody(members)} }
    export const ${name}Members = ${name};
    export declare const ${name}Values: readonly [${name}, ...${name}[]];`,
};

export type Form = keyof typeof DECLARATIONS;

export const FORMS = Object.keys(DECLARATIONS) as Form[];

/** The module that declares the three enums in one form. */
export const enumsModule = (form: Form) =>
  `import { defineEnum, mirror, type EnumValue } from 'define-enum';` +
  Object.entries(ENUMS)
    .map(([name, members]) => DECLARATIONS[form](name, members))
    .join('\n');

/** What every program starts with. It is one line, so that a program's lines keep their numbers. */
export const PREAMBLE = [
  "import { enumMap, isOneOf, unbrand, type EnumKey } from 'define-enum';",
  "import { Level, LevelMembers, Role, RoleMembers, RoleValues, Seat } from './enums.js';",
  'declare const role: Role, seat: Seat, level: Level, text: string;',
  'declare function grant(role: Role): void;',
  'declare function unreachable(value: never): never;',
].join(' ');
