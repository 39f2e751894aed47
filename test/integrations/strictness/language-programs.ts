import type { Program } from './program';

const PASSING: Program[] = [
  { name: 'A member as an argument', code: 'grant(Role.Admin);' },
  { name: 'A member where a string is wanted', code: 'new URLSearchParams({ role }).get(role);' },
  { name: 'Arithmetic on a numeric member', code: 'const next: number = Math.max(level + 1, 0);' },
  { name: 'A default parameter', code: 'const invite = (as: Role = Role.User) => grant(as);' },
  { name: 'A bare string as a member', code: "grant('admin'); // ✗" },
  { name: 'Any string as a member', code: 'grant(text); // ✗' },
  { name: "Another enum's member with the same value", code: 'grant(seat); // ✗' },
  { name: 'A misspelt member', code: 'grant(Role.Amdin); // ✗' },
  { name: 'A number that is no member', code: 'const wrong: Level = 3; // ✗' },
  { name: 'A comparison with a misspelt string', code: "if (role === 'amdin') grant(role); // ✗" },
  { name: 'A comparison between two enums', code: 'if (role === seat) grant(role); // ✗' },
  { name: 'An assignment to a member', code: 'Role.Admin = Role.Admin; // ✗' },
  {
    name: 'A variable that starts as one member',
    code: 'let current = Role.User; current = Role.Admin;',
    underBrand: `
      let current: Role = Role.User; // ✓
      current = Role.Admin;`,
  },
  {
    name: 'A class field that starts as one member',
    code: 'class Session { role = Role.User; elevate() { this.role = Role.Admin; } }',
    underBrand: 'class Session { role: Role = Role.User; elevate() { this.role = Role.Admin; } }',
  },
];

const BRANCHING: Program[] = [
  {
    name: 'A `switch` with every case',
    code: `(): number => { switch (role) { case Role.Admin: return 1; case Role.User: return 2; } };`,
    underBrand: `(): number => {
      switch (Role.entryOf(role).key) // ✓
      { case 'Admin': return 1; case 'User': return 2; }
    };`,
  },
  {
    name: 'A `switch` that lacks a case',
    code: '(): number => { switch (role) { case Role.Admin: return 1; } }; // ✗',
  },
  {
    name: 'A `switch` whose `default` takes `never`',
    code: 'switch (role) { case Role.Admin: case Role.User: break; default: unreachable(role); }',
    underBrand: 'Role.match(role, { Admin: () => 1, User: () => 2 }); // ✓',
  },
  {
    name: 'A forgotten case that reaches such a `default`',
    code: 'switch (role) { case Role.Admin: break; default: unreachable(role); } // ✗',
  },
  {
    name: 'A `switch` over numeric members',
    code: `(): string => { switch (level) { case Level.Low: return 'l'; case Level.High: return 'h'; } };`,
    underBrand: `(): string => { switch (Level.entryOf(level).key) { case 'Low': return 'l'; case 'High': return 'h'; } };`,
  },
  {
    name: "A `switch` with another enum's case",
    code: 'switch (role) { case Seat.Admin: grant(role); } // ✗',
  },
  {
    name: 'An early return narrows what follows',
    code: `(role: Role) => {
      if (role === Role.Admin) return;
      const rest: typeof Role.User = role;
    };`,
    underBrand: `(role: Role) => {
      if (isOneOf(role, [Role.Admin])) return; // ✓
      const rest: typeof Role.User = role;
    };`,
  },
  {
    name: 'A test that an early return made impossible',
    code: `(role: Role) => {
      if (role === Role.Admin) return;
      if (role === Role.Admin) grant(role); // ✗
    };`,
    underBrand: `(role: Role) => {
      if (isOneOf(role, [Role.Admin])) return; // ✓
      if (role === Role.Admin) grant(role); // ✗
    };`,
  },
  {
    name: 'A true branch narrows',
    code: 'const admin: typeof Role.Admin | null = role === Role.Admin ? role : null;',
  },
  {
    name: 'A subset by `Exclude`',
    code: 'const staff: Exclude<Role, typeof Role.User> = Role.Admin;',
  },
  {
    name: 'An excluded member in that subset',
    code: 'const staff: Exclude<Role, typeof Role.User> = Role.User; // ✗',
  },
];

const ACCOUNT = `type Account =
  | { role: typeof Role.Admin; scopes: string[] }
  | { role: typeof Role.User; quota: number };
  declare const account: Account;`;

const UNIONS: Program[] = [
  {
    name: 'A member narrows a discriminated union',
    code: `${ACCOUNT} account.role === Role.Admin ? account.scopes.length : account.quota;`,
    underBrand: `type Account = { role: 'User'; quota: number } |
      { role: 'Admin'; scopes: string[] }; // ✓
      declare const account: Account;
      account.role === 'Admin' ? account.scopes.length : account.quota;
      grant(Role[account.role]);`,
  },
  {
    name: 'A reducer over actions',
    code: `type Action = { type: typeof Role.Admin; by: string } | { type: typeof Role.User };
      (action: Action): string => {
        switch (action.type) { case Role.Admin: return action.by; case Role.User: return ''; }
      };`,
    underBrand: `type Action = { type: 'Admin'; by: string } | { type: 'User' };
      (action: Action): string => {
        switch (action.type) { case 'Admin': return action.by; case 'User': return ''; }
      };`,
  },
  {
    name: "A read of the other kind's field",
    code: `${ACCOUNT}
      if (account.role === Role.Admin) account.quota; // ✗`,
  },
  {
    name: 'One kind by `Extract`',
    code: `${ACCOUNT} (admin: Extract<Account, { role: typeof Role.Admin }>) => admin.scopes;`,
  },
  {
    name: 'A fixture of one kind',
    code: `${ACCOUNT} const fixture: Account = { role: Role.User, quota: 1 };`,
  },
  {
    name: "A fixture with the other kind's field",
    code: `${ACCOUNT}
      const fixture: Account = { role: Role.User, scopes: [] }; // ✗`,
  },
  {
    name: 'A fixture with the fields of both kinds',
    code: `${ACCOUNT}
      const fixture: Account = { role: Role.User, quota: 1, scopes: [] }; // ✗`,
    underBrand: `type Account = { role: 'User'; quota: number } |
      { role: 'Admin'; scopes: string[] }; // ✓
      const fixture: Account = { role: 'User', quota: 1, scopes: [] }; // ✗`,
  },
];

const TABLES: Program[] = [
  {
    name: 'A `Record` is read by a member',
    code: `const labels: Record<Role, string> = { [Role.Admin]: 'a', [Role.User]: 'u' };
      labels[role].length;`,
    underBrand: `const limit: number =
      enumMap(Role, { Admin: 1, User: 2 }).get(role); // ✓`,
  },
  {
    name: 'A `Record` that lacks a member',
    code: "const labels: Record<Role, string> = { [Role.Admin]: 'a' }; // ✗",
    underBrand: `
      enumMap(Role, { Admin: 1, User: 2 }); // ✓
      enumMap(Role, { Admin: 1 }); // ✗`,
  },
  {
    name: 'A table that `satisfies` a `Record` and lacks a member',
    code: 'const limits = { [Role.Admin]: 1 } satisfies Record<Role, number>; // ✗',
    underBrand: `
      enumMap<typeof Role, number>(Role, { Admin: 1, User: 2 }); // ✓
      enumMap<typeof Role, number>(Role, { Admin: 1 }); // ✗`,
  },
  {
    name: 'A `Record` with a cell of the wrong type',
    code: "const limits: Record<Role, number> = { [Role.Admin]: 1, [Role.User]: 'two' }; // ✗",
    underBrand: `
      enumMap<typeof Role, number>(Role, { Admin: 1, User: 2 }); // ✓
      enumMap<typeof Role, number>(Role, { Admin: 1, User: 'two' }); // ✗`,
  },
  {
    name: 'A `Record` read by any string',
    code: `declare const labels: Record<Role, string>;
      labels[text]; // ✗`,
  },
  {
    name: 'A partial `Record` as a counter',
    code: 'const counts: Partial<Record<Role, number>> = {}; counts[role] = (counts[role] ?? 0) + 1;',
    underBrand: `const counts =
      new Map<Role, number>(); // ✓
      counts.set(role, (counts.get(role) ?? 0) + 1);`,
  },
  {
    name: 'A `Record` by numeric members',
    code: `const names: Record<Level, string> = { [Level.Low]: 'l', [Level.High]: 'h' };
      names[level].length;`,
    underBrand: "enumMap(Level, { Low: 'l', High: 'h' }).get(level).length;",
  },
  {
    name: 'An interface keyed by members',
    code: `interface Payloads { [Role.Admin]: string; [Role.User]: number }
      declare function send<Kind extends Role>(kind: Kind, payload: Payloads[Kind]): void;
      send(Role.User, 1);`,
  },
];

const COLLECTIONS: Program[] = [
  {
    name: 'A `Map` is inferred from its pairs',
    code: 'new Map([[Role.Admin, 1], [Role.User, 2]]).get(role);',
    underBrand: `const limits =
      new Map<Role, number>([[Role.Admin, 1], [Role.User, 2]]); // ✓
      limits.get(role);`,
  },
  { name: 'A `Map` with a named key type', code: 'new Map<Role, number>().set(role, 1);' },
  { name: 'A `Map` read by a bare string', code: "new Map<Role, number>().get('admin'); // ✗" },
  {
    name: 'A `Set` of some members is asked about any',
    code: 'new Set([Role.Admin]).has(role);',
    underBrand: 'new Set<Role>([Role.Admin]).has(role); // ✓',
  },
  { name: "A `Set` asked about another enum's member", code: 'new Set([role]).has(seat); // ✗' },
  {
    name: 'A list of some members is asked about any',
    code: '[Role.Admin].includes(role);',
    underBrand: 'isOneOf(role, [Role.Admin]); // ✓',
  },
  { name: 'A list of members', code: 'const roles: Role[] = [Role.Admin, Role.User];' },
  { name: 'A loop over the members', code: 'for (const each of RoleValues) grant(each);' },
];

const TRANSLATE = "declare function t(key: 'role.admin' | 'role.user'): string;";

const TEMPLATES: Program[] = [
  {
    name: 'A member in a typed template key',
    code: `${TRANSLATE} t(\`role.\${role}\`);`,
    underBrand: `${TRANSLATE}
      t(\`role.\${unbrand(role)}\`); // ✓`,
  },
  {
    name: 'A template key that has no translation',
    code: `declare function t(key: 'role.admin'): string;
      t(\`role.\${role}\`); // ✗`,
  },
  {
    name: 'A template literal type over the members',
    code: "const event: `${Role}:login` = 'admin:login';",
    underBrand: `
      type BareRole = ReturnType<typeof unbrand<Role>>; // ✓
      const event: \`\${BareRole}:login\` = 'admin:login';`,
  },
  {
    name: 'A misspelt member in such a type',
    code: "const event: `${Role}:login` = 'amdin:login'; // ✗",
  },
];

const PERSON = 'interface Person { name: string; role: Role }';

const FIXTURES: Program[] = [
  {
    name: 'A fixture factory with overrides',
    code: `${PERSON}
      const person = (more: Partial<Person>): Person => ({ name: '', role: Role.User, ...more });
      person({ role: Role.Admin });`,
  },
  {
    name: 'A fixture with a bare string',
    code: `${PERSON}
      const person: Person = { name: '', role: 'admin' }; // ✗`,
  },
  {
    name: 'An inferred fixture that is changed later',
    code: 'const person = { role: Role.User }; person.role = Role.Admin;',
    underBrand: `${PERSON} const person: Person = { name: '', role: Role.User }; person.role = Role.Admin;`,
  },
  {
    name: 'A recursive mapped type that tests for `object`',
    code: `${PERSON}
      type DeepPartial<T> = T extends object ? { [Key in keyof T]?: DeepPartial<T[Key]> } : T;
      (patch: DeepPartial<Person>) => patch.role && grant(patch.role);`,
    underBrand: `${PERSON}
      type DeepPartial<T> =
        T extends string | number ? T // ✓
        : T extends object ? { [Key in keyof T]?: DeepPartial<T[Key]> } : T;
      (patch: DeepPartial<Person>) => patch.role && grant(patch.role);`,
  },
  {
    name: 'A member goes to a generated union',
    code: "const stored: 'admin' | 'user' = role;",
  },
  {
    name: 'A generated union comes back unparsed',
    code: "declare const stored: 'admin' | 'user'; grant(stored); // ✗",
  },
];

const NO_NAMESPACE = 'A constant is no namespace, so it has no types under it.';
const HAS_HELPERS = 'The object holds helpers beside its members.';

/** These are about the enum's own object, and not about its members. */
const THE_OBJECT: Program[] = [
  {
    name: 'A member as a type',
    code: 'let admin: Role.Admin = Role.Admin;',
    underMirror: { cause: NO_NAMESPACE, code: 'let admin:\n typeof Role.Admin; // ✓' },
  },
  {
    name: 'The keys by `keyof typeof`',
    code: '(key: keyof typeof Role) => grant(Role[key]);',
    underMirror: {
      cause: HAS_HELPERS,
      code: `(key:
        EnumKey<typeof Role> // ✓
      ) => grant(Role[key]);`,
    },
  },
  {
    name: 'A wrong use of `Object.values`',
    code: 'const numbers: number[] = Object.values(Role); // ✗',
    underMirror: {
      cause: HAS_HELPERS,
      code: `const numbers: readonly number[] = // ✗
        Role.values; // ✓`,
    },
  },
  {
    name: 'A reverse lookup in brackets',
    code: 'const name: string = Level[level];',
    underMirror: {
      cause: 'The object has no reverse mappings.',
      code: `const name: string =
        Level.entryOf(level).key; // ✓`,
    },
  },
];

export const LANGUAGE_PROGRAMS = [
  ...PASSING,
  ...BRANCHING,
  ...UNIONS,
  ...TABLES,
  ...COLLECTIONS,
  ...TEMPLATES,
  ...FIXTURES,
  ...THE_OBJECT,
];
